import { api } from "../lib/api";
import { useLoad } from "../lib/hooks";
import type { Replay, WorldView } from "../protocol";

export const useHistory = (code: string, { world, edition, published, phase }: WorldView) =>
  useLoad(() => api<Replay>(`/games/${code}/worlds/${world}/history`), `${world} ${edition} ${published} ${phase}`);
