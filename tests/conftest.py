def pytest_addoption(parser):
    parser.addoption("--soak", type=int, default=1, help="run the soak so many times as long")
