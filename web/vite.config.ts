import { defineConfig, type Plugin } from 'vite';

/** KaTeX offers each font in three formats, and every browser with WebGL 2 reads the smallest. */
const onlyWoff2: Plugin = {
  name: 'only-woff2',
  enforce: 'pre',
  transform: (code, id) => (id.endsWith('katex.min.css') ? code.replace(/,url\([^)]*\.(woff|ttf)\) format\("\w+"\)/g, '') : null),
};

export default defineConfig({
  plugins: [onlyWoff2],
  build: {
    // The server embeds one flat folder, and its content policy allows no data: addresses.
    outDir: '../artifacts/page',
    emptyOutDir: true,
    assetsDir: '',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1200,
    license: { fileName: 'licences.txt' },
  },
});
