// Knows whether an element can be seen, and whether the user wants things to keep still.

export const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/**
 * @param {Element} element
 * @param {(visible: boolean) => void} onChange
 * @returns {() => void} stops watching
 */
export function watchVisibility(element, onChange) {
  let onScreen = false;
  const tell = () => onChange(onScreen && !document.hidden);
  const observer = new IntersectionObserver((entries) => {
    onScreen = entries.at(-1)?.isIntersecting ?? false;
    tell();
  });
  observer.observe(element);
  document.addEventListener("visibilitychange", tell);
  return () => {
    observer.disconnect();
    document.removeEventListener("visibilitychange", tell);
  };
}
