// Pan and zoom, by d3-zoom for the pointer and by these functions for buttons and keys.
import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from 'd3-zoom';
import { shallowRef, watchSyncEffect, type Ref } from 'vue';
import type { Size } from './geometry';
import type { Spot } from './graph';

/** A zoom of 1 shows the whole network, and `closest` is the most. */
export function useZoom(frame: Readonly<Ref<HTMLElement | null>>, size: Readonly<Ref<Size>>, closest: Ref<number>) {
  const transform = shallowRef<ZoomTransform>(zoomIdentity);
  const behaviour = zoom<HTMLElement, unknown>()
    .clickDistance(4)
    .on('zoom', (event: D3ZoomEvent<HTMLElement, unknown>) => (transform.value = event.transform));
  const target = () => select(frame.value as HTMLElement);

  // At once, so that a move which answers a new size is held to the new bounds.
  watchSyncEffect(() => {
    if (!frame.value) return;
    const { width, height } = size.value;
    // Any bus can be brought to the middle, and no further: the network is never lost from sight.
    behaviour.scaleExtent([1, closest.value]).translateExtent([
      [-width / 2, -height / 2],
      [1.5 * width, 1.5 * height],
    ]);
    target().call(behaviour);
  });

  return {
    transform,
    zoomBy: (factor: number) => behaviour.scaleBy(target(), factor),
    /** In pixels on the screen. */
    panBy: (x: number, y: number) => behaviour.translateBy(target(), x / transform.value.k, y / transform.value.k),
    fit: () => behaviour.transform(target(), zoomIdentity),
    /** Brings a spot on the screen to the middle, and zooms in on it by a factor. */
    goTo([x, y]: Spot, factor: number) {
      behaviour.translateTo(target(), ...transform.value.invert([x, y]));
      behaviour.scaleBy(target(), factor);
    },
  };
}
