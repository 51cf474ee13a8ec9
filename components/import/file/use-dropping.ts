import { useEffect, useEffectEvent, useState } from 'react';

/**
 * Takes a file that is dropped anywhere on the page, where the browser would otherwise leave the page to show it.
 * Returns whether one is being dragged over it.
 */
export function useDropping(onFile: (file: File) => void): boolean {
  const [isDragging, setDragging] = useState(false);
  const take = useEffectEvent(onFile);

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;

    function follow(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;

      event.preventDefault();
      setDragging(event.type === 'dragover');

      const [file] = event.dataTransfer.files;
      if (event.type === 'drop' && file) take(file);
    }

    addEventListener('dragover', follow, { signal });
    addEventListener('drop', follow, { signal });
    addEventListener('dragleave', (event) => event.relatedTarget ?? follow(event), { signal });

    return () => listening.abort();
  }, []);

  return isDragging;
}
