import { useDevicePixelRatio } from '@vueuse/core';
import { watchPostEffect, type Ref } from 'vue';
import type { Pen } from '../../components/charts/picture';
import type { Size } from './geometry';

/** Draws a canvas afresh, sharp on any screen, whenever something that `draw` reads has changed. */
export function useDrawing(
  canvas: Readonly<Ref<HTMLCanvasElement | null>>,
  size: () => Size,
  draw: (pen: Pen) => void,
) {
  const { pixelRatio } = useDevicePixelRatio();
  watchPostEffect(() => {
    const pen = canvas.value?.getContext('2d');
    if (!pen) return;
    const { width, height } = size();
    Object.assign(pen.canvas, {
      width: Math.round(width * pixelRatio.value),
      height: Math.round(height * pixelRatio.value),
    });
    Object.assign(pen.canvas.style, { width: `${width}px`, height: `${height}px` });
    pen.scale(pixelRatio.value, pixelRatio.value);
    draw(pen);
  });
}
