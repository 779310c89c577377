import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { gzipSync } from "node:zlib";
import { ObjectConfigurer } from "@mortise/components";
import * as fetching from "./fetching";

const SAMPLES = ["Downloader", "Downloader?handlers=|Retry?times=3|+", "Downloader?handlers=|Gzip|+|Retry?times=3|"];

/** A site to download from, where each path fails twice before it answers. */
function createFlakySite() {
  const attempts = new Map<string | undefined, number>();
  return createServer(({ url, headers }, response) => {
    attempts.set(url, (attempts.get(url) ?? 0) + 1);
    if ((attempts.get(url) ?? 0) <= 2) response.writeHead(503).end("try again");
    else if (headers["accept-encoding"] !== "gzip") response.end("a plain page");
    else response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync("a compressed page"));
  });
}

async function main(texts: string[]): Promise<void> {
  const configurer = new ObjectConfigurer({ modules: { "web.fetch": fetching }, defaultModule: "web.fetch" });
  const site = createFlakySite().listen(0, "127.0.0.1");
  await once(site, "listening");
  try {
    for (const [page, text] of texts.entries()) {
      const [downloader] = configurer.configure(text) as [fetching.Downloader];
      const { status, body } = await downloader.download(
        `http://127.0.0.1:${(site.address() as AddressInfo).port}/${page}`,
      );
      console.log(`${text}\n  ${status} ${body.toString()}`);
    }
  } finally {
    site.close();
  }
}

main(process.argv.length > 2 ? process.argv.slice(2) : SAMPLES).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
