// The gestures that move the selected train.
import { useRef, type KeyboardEvent, type PointerEvent } from 'react';
import type { Trial } from '../model/trial.js';
import type { Frame } from './scene.js';

/** A pointer that moves less than this many pixels clicks. */
export const CLICK_DISTANCE = 4;
const KEY_STEP = 60;

export interface TrainDrag {
  /** Whether a pointer holds the train, so that it must not pan. */
  isHeld(): boolean;
  /** Whether the click that has just come is only the end of a drag. */
  hasDragged(): boolean;
  /** `frame` is given where the pointer is on the selected train. */
  down(event: PointerEvent, frame?: Frame): void;
  move(event: PointerEvent): void;
  up(): void;
  cancel(): void;
  /** Whether the key was one of these gestures. */
  press(event: KeyboardEvent): boolean;
}

export function useTrainDrag(trial: Trial | undefined): TrainDrag {
  const held = useRef<{ left: number; secondsAPixel: number; shift: number }>(undefined);
  const hasDragged = useRef(false);
  const cancel = (): void => {
    if (held.current) trial?.move(0);
    held.current = undefined;
  };
  return {
    isHeld: () => held.current !== undefined,
    hasDragged: () => hasDragged.current,
    cancel,
    down(event, frame) {
      // A second finger means a pinch.
      cancel();
      hasDragged.current = false;
      if (!frame || !trial || event.button !== 0 || !event.isPrimary) return;
      held.current = { left: event.clientX, secondsAPixel: frame.x.invert(1) - frame.x.invert(0), shift: 0 };
      event.currentTarget.setPointerCapture(event.pointerId);
    },
    move({ clientX }) {
      const grip = held.current;
      if (!grip) return;
      const pixels = Math.abs(clientX - grip.left) < CLICK_DISTANCE ? 0 : clientX - grip.left;
      hasDragged.current ||= pixels !== 0;
      const step = grip.secondsAPixel < 2 ? 10 : 60;
      grip.shift = Math.round((pixels * grip.secondsAPixel) / step) * step || 0;
      trial?.move(grip.shift);
    },
    up() {
      if (held.current) trial?.drop(held.current.shift);
      held.current = undefined;
    },
    press({ key, shiftKey }) {
      if (!trial) return false;
      if (shiftKey && key === 'ArrowLeft') trial.move(trial.shift - KEY_STEP);
      else if (shiftKey && key === 'ArrowRight') trial.move(trial.shift + KEY_STEP);
      else if (trial.shift !== 0 && key === 'Enter') trial.drop(trial.shift);
      else if (trial.shift !== 0 && key === 'Escape') {
        held.current = undefined;
        trial.move(0);
      } else return false;
      return true;
    },
  };
}
