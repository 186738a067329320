"""Effects by voice: intents for any agent, and English sentences for Assist."""
