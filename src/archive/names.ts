// The names that a batch gives to its own files, and that of the file in which an archive's keeper states its plan.

export const PLAN_NAME = 'ghostf.toml';
export const MANIFEST_NAME = 'manifest.json';
export const GALLERY_NAME = 'index.html';
/** The folder of the gallery's pages, and the hidden file that shows it to be ours. */
export const PAGES_NAME = 'index-pages';
export const PAGES_MARK = '.ghostf-pages';

// In each deck's folder.
export const RECORD_NAME = '.ghostf-deck';
export const LISTING_NAME = 'printer.txt';
export const DIAGNOSTICS_NAME = 'diagnostics.txt';
export const PREVIEW_NAME = 'preview.svg';
