import codes from 'statuses/codes.json';

export const STATUS_CODES: Record<number, string> = codes;
