import type { Api } from './api';

/** Imports a file, and gives the job's report once it has ended. */
export async function load(api: Api, path: string, file: unknown) {
  const { id } = await api.post(`/imports/${path}`, file);
  return api.getWhen(`/imports/${id}`, ({ state }) => state !== 'running');
}
