import { useEffect, useState } from 'react';
import { useOnline } from '@/components/ui/use-online';

interface Loading<Module> {
  loaded?: Module;
  hasFailed: boolean;
}

/**
 * Makes a hook that fetches code once it is wanted. Unlike with `lazy`, a failure leaves the screen standing, and is
 * tried again when the signal comes back.
 */
export function lazyModule<Module>(load: () => Promise<Module>): (isWanted?: boolean) => Loading<Module> {
  let loaded: Module | undefined;

  return function useModule(isWanted = true) {
    const [loading, setLoading] = useState<Loading<Module>>({ loaded, hasFailed: false });
    const isOnline = useOnline();

    useEffect(() => {
      if (!isWanted || loading.loaded) return;

      load().then(
        (module) => {
          loaded = module;
          setLoading({ loaded, hasFailed: false });
        },
        () => setLoading({ hasFailed: true }),
      );
    }, [isWanted, loading.loaded, isOnline]);

    return loading;
  };
}
