// Films as MP4, through the ffmpeg on the path.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Fault } from '../common/diagnostic.js';
import { rgbaOf, type Raster } from '../devices/raster/raster.js';
import type { PixelGrid } from '../devices/sheet.js';
import type { Film, FilmEncoder } from '../devices/writers/writer.js';
import { errorCode, partialPath, removeQuietly, systemFault } from './files.js';

/** In order of preference. Some builds leave out x264 for its licence, but every build has the last. */
const ENCODERS: Readonly<Record<string, string>> = {
  libx264: '-preset veryfast -tune animation -crf 18',
  mpeg4: '-q:v 2',
};

/** `directory` takes a temporary file, since the system's own folder for them may be held in memory. */
export function ffmpegEncoder(fps: number, directory: string): FilmEncoder {
  const encoder = chooseEncoder();
  return async (film, write) => {
    // ffmpeg must seek in its file, to put the index first, so it cannot write to a pipe.
    const file = partialPath(path.resolve(directory));
    try {
      await runFfmpeg([...ffmpegArguments(film.grid, fps, encoder), `file:${file}`], film);
      for await (const piece of fs.createReadStream(file)) write(piece as Buffer);
    } finally {
      removeQuietly(file);
    }
  };
}

function chooseEncoder(): string {
  const { error, stdout } = spawnSync('ffmpeg', ['-hide_banner', '-encoders'], { encoding: 'utf8' });
  const hint = 'install ffmpeg (https://ffmpeg.org), or use --format gif or html, which need nothing else';
  if (errorCode(error) === 'ENOENT') throw new Fault('--format mp4 needs ffmpeg, which is not on PATH', hint);
  if (error !== undefined) throw systemFault(error, 'run', 'ffmpeg');
  const encoder = Object.keys(ENCODERS).find((name) => stdout.includes(` ${name} `));
  if (encoder === undefined) throw new Fault('the ffmpeg on PATH has no encoder for MP4', hint);
  return encoder;
}

function ffmpegArguments({ columns, rows }: PixelGrid, fps: number, encoder: string): string[] {
  return [
    '-hide_banner -loglevel error',
    `-f rawvideo -pixel_format rgba -video_size ${columns}x${rows} -framerate ${fps} -i pipe:0`,
    // The pixel format that every player takes, with the colours labelled so that none has to guess.
    '-vf scale=out_color_matrix=bt709:flags=accurate_rnd,format=yuv420p',
    '-colorspace bt709 -color_primaries bt709 -color_trc bt709',
    `-c:v ${encoder} ${ENCODERS[encoder]}`,
    // The bytes depend on the number of threads, and without these flags on ffmpeg's version stamp.
    '-threads 4 -fflags +bitexact -flags:v +bitexact',
    '-movflags +faststart -f mp4',
  ].flatMap((words) => words.split(' '));
}

async function* rawVideo({ rasters }: Film): AsyncIterable<Uint8Array> {
  let shown: { raster: Raster; rgba: Uint8Array } | undefined;
  for await (const raster of rasters) {
    if (shown?.raster !== raster) shown = { raster, rgba: rgbaOf(raster) };
    yield shown.rgba;
  }
}

async function runFfmpeg(words: string[], film: Film): Promise<void> {
  // Detached, it does not hear Ctrl-C, and so can finish the film with the frames that it has been sent.
  const ffmpeg = spawn('ffmpeg', words, { stdio: ['pipe', 'ignore', 'pipe'], detached: true, windowsHide: true });
  let complaint = '';
  ffmpeg.stderr.on('data', (text: Buffer) => (complaint ||= text.toString().trim().split('\n')[0]));
  const [fed, ended] = await Promise.allSettled([pipeline(rawVideo(film), ffmpeg.stdin), once(ffmpeg, 'close')]);
  if (ended.status === 'rejected') throw systemFault(ended.reason, 'run', 'ffmpeg');
  if (fed.status === 'rejected' && fed.reason instanceof Fault) throw fed.reason;
  if (ffmpeg.exitCode !== 0) {
    throw new Fault(`ffmpeg could not make the film: ${complaint || `it ended with ${ended.value.join(' ').trim()}`}`);
  }
  if (fed.status === 'rejected') throw systemFault(fed.reason, 'send the film to', 'ffmpeg');
}
