import { expect, it } from 'vitest';
import { withUser } from './ldap-settings.js';

it('escapes whatever has a meaning in a name or a filter', () => {
  expect(withUser('uid={user},o={USER}', '#a,$&')).toBe('uid=\\23a\\2c\\24\\26,o=\\23a\\2c\\24\\26');
  expect(withUser('(uid={user})', '*)(é')).toBe('(uid=\\2a\\29\\28\\c3\\a9)');
});
