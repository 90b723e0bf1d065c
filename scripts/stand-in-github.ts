// GitHub's artifact and cache services on loopback, for the tests and the benchmark. The real clients talk to it.
import { once } from 'node:events'
import http from 'node:http'
import type { AddressInfo } from 'node:net'

export interface StandInGithub {
  environment: Record<string, string>
  /** Zip files by name. */
  artifacts: Map<string, Buffer>
  mode: 'working' | 'refusing' | 'hanging'
  /** Answers to give, one a call, before the mode decides. */
  troubles: { status: number; body: string; headers?: Record<string, string> }[]
  close(): Promise<void>
}

interface Call {
  name?: string
  key?: string
  version?: string
  restore_keys?: string[]
}

const part = (value: object): string => Buffer.from(JSON.stringify(value)).toString('base64url')

export async function startGithub({ keepsUploads = true } = {}): Promise<StandInGithub> {
  const blobs = new Map<string, Buffer>()
  /** A large upload comes in blocks, in any order, and then their list. */
  const blocks = new Map<string, Buffer>()
  const caches: Call[] = []
  const blobOf = (name = ''): string => `/account/container/${Buffer.from(name).toString('hex')}`
  const contentsOf = (blob: string): Buffer => blobs.get(blob) ?? Buffer.alloc(0)
  const joinBlocks = (list: Buffer): Buffer =>
    Buffer.concat(
      Array.from(list.toString().matchAll(/<Latest>([^<]+)/g), ([, id = '']) => {
        const block = blocks.get(id) ?? Buffer.alloc(0)
        blocks.delete(id)
        return block
      }),
    )

  const answer = (method: string, { name, key, version, restore_keys: prefixes = [] }: Call): [number, object] => {
    const blob = blobOf(name ?? key)
    if (github.mode === 'refusing') return [403, { code: 'permission_denied', msg: 'the storage quota has been hit' }]
    if (method.startsWith('Create')) {
      if (blobs.has(blob)) return [409, { code: 'already_exists', msg: 'that name already exists' }]
      blobs.set(blob, Buffer.alloc(0))
      return [200, { ok: true, signed_upload_url: url + blob }]
    }
    if (method === 'FinalizeArtifact')
      return [200, { ok: true, artifact_id: String(github.artifacts.set(name ?? '', contentsOf(blob)).size) }]
    if (method === 'FinalizeCacheEntryUpload')
      return [200, { ok: true, entry_id: String(caches.push({ key, version })) }]
    const match = [key ?? '', ...prefixes]
      .map((prefix) => caches.findLast((saved) => saved.version === version && saved.key?.startsWith(prefix))?.key)
      .find(Boolean)
    return [200, match ? { ok: true, matched_key: match, signed_download_url: url + blobOf(match) } : { ok: false }]
  }

  const server = http.createServer(async (request, response) => {
    const body = Buffer.concat((await request.toArray()) as Buffer[])
    if (github.mode === 'hanging') return
    const { pathname, searchParams } = new URL(request.url ?? '', url)
    const trouble = request.method === 'POST' && github.troubles.shift()
    if (trouble) response.writeHead(trouble.status, trouble.headers).end(trouble.body)
    else if (request.method === 'POST') {
      const [status, reply] = answer(pathname.split('/').pop() ?? '', JSON.parse(body.toString()) as Call)
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(reply))
    } else if (request.method === 'PUT') {
      const kind = searchParams.get('comp')
      if (keepsUploads && kind === 'block') blocks.set(searchParams.get('blockid') ?? '', body)
      else if (keepsUploads) blobs.set(pathname, kind === 'blocklist' ? joinBlocks(body) : body)
      response.writeHead(201).end()
    } else
      response.writeHead(200, { 'content-length': contentsOf(pathname).length, etag: '"1"' }).end(contentsOf(pathname))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`

  const github: StandInGithub = {
    environment: {
      ACTIONS_RESULTS_URL: `${url}/`,
      ACTIONS_RUNTIME_TOKEN: [part({ alg: 'none' }), part({ scp: 'Actions.Results:run:job' }), 'unsigned'].join('.'),
      ACTIONS_CACHE_SERVICE_V2: 'true',
      GITHUB_SERVER_URL: 'https://github.com',
      GITHUB_REPOSITORY: 'example/shop',
      GITHUB_SHA: 'abc123',
      GITHUB_REF: 'refs/heads/main',
      GITHUB_RUN_ID: '7',
      GITHUB_JOB: 'test',
      NO_PROXY: '127.0.0.1',
      no_proxy: '127.0.0.1',
    },
    artifacts: new Map(),
    mode: 'working',
    troubles: [],
    close: async () => {
      server.closeAllConnections()
      await once(server.close(), 'close')
    },
  }
  return github
}
