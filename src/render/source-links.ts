/** Where the files that were tested can be seen on the web. */
export interface SourceLinks {
  /** What a file's path follows to make a permalink. */
  sourceUrl?: string
  /** The same for each submodule or second checkout, the innermost first. One with no `url` gets no links. */
  nestedSources?: { folder: string; url?: string }[]
}

/** The HTML report runs this function's own text, so it uses nothing from outside it. */
export function sourceAddress(links: SourceLinks, file: string, line?: number): string | undefined {
  const nested = links.nestedSources?.find(({ folder }) => file.startsWith(`${folder}/`))
  const url = nested ? nested.url : links.sourceUrl
  // A lone surrogate cannot be encoded.
  const within = file.slice(nested ? nested.folder.length + 1 : 0).replace(/\p{Cs}/gu, '\ufffd')
  return url && `${url}/${within.split('/').map(encodeURIComponent).join('/')}${line ? `#L${line}` : ''}`
}
