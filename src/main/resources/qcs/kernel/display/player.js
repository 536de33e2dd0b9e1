// This runs as the image's onload handler. An image cannot be paused, so it is replaced by its SVG.
const markup = decodeURIComponent(this.src.slice(this.src.indexOf(',') + 1));
this.insertAdjacentHTML('beforebegin', markup);
const [svg, , bar] = this.parentElement.children;
const seconds = parseFloat(svg.querySelector('[dur]').getAttribute('dur'));
svg.style.cssText = this.style.cssText;
this.remove();
bar.style.cssText = 'display:flex;gap:0.6em;margin-top:4px';
bar.style.maxWidth = svg.getAttribute('width') + 'px';
bar.innerHTML = '<button></button><input type=range value=0 step=any aria-label=Time style=flex:1>';
const [button, slider] = bar.children;
button.style.cssText = 'width:5em;font:inherit;color:inherit;background:none;border:1px solid';
slider.max = seconds;

// We set the time for each frame, as in JupyterLab Chromium does not repaint on the SVG's own clock.
svg.pauseAnimations();
let playing = !matchMedia('(prefers-reduced-motion)').matches;
let inView = false;
let request;
const update = () => {
  cancelAnimationFrame(request);
  button.textContent = playing ? 'Pause' : 'Play';
  svg.setCurrentTime(slider.value);
  const from = slider.valueAsNumber;
  let began;
  const step = (now) => {
    began ??= now;
    slider.value = (from + (now - began) / 1000) % seconds;
    svg.setCurrentTime(slider.value);
    request = requestAnimationFrame(step);
  };
  if (playing && inView) request = requestAnimationFrame(step);
};
button.onclick = svg.onclick = () => {
  playing = !playing;
  update();
};
slider.onpointerdown = slider.oninput = () => {
  playing = false;
  update();
};
new IntersectionObserver((entries) => {
  inView = entries.at(-1).isIntersecting;
  update();
}).observe(svg);
update();
