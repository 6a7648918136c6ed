import type { MutationResolvers } from '../generated/schema.js';

export const uploadCreate: MutationResolvers['uploadCreate'] = async (_, __, context) => ({
  upload: await context.service.store.transfers.createUpload(),
  userErrors: [],
});
