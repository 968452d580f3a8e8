// What Node provides for the writers. Each part loads when a format asks for it, so that a run pays only for its own.
import type { WriterServices } from '../../devices/writers/writer.js';

async function deflater(): ReturnType<WriterServices['deflater']> {
  const zlib = await import('node:zlib');
  // Lines on a plain ground are runs of one byte. Seeking nothing else is both the fastest way and the smallest.
  const [forRuns, forColours] = [{ strategy: zlib.constants.Z_RLE }, { level: 4 }];
  return (contents, isRuns) =>
    zlib.deflateSync(contents, isRuns ? forRuns : typeof contents === 'string' ? {} : forColours);
}

/** `directory` is the output folder. */
export function writerServices(directory: string): WriterServices {
  return {
    deflater,
    renderer: async (look) => new (await import('../canvas/pixel-renderer.js')).PixelRenderer(look),
    videoEncoder: async (fps) => (await import('../ffmpeg.js')).ffmpegEncoder(fps, directory),
    viewer: async () =>
      (await import('../../web/viewer/page.js')).viewerPage((await import('../script-hash.js')).scriptHash),
  };
}
