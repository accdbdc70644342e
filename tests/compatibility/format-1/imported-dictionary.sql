-- A dump of the file that 'xdgdict data add' writes.
PRAGMA user_version = 1;
BEGIN TRANSACTION;
CREATE TABLE about (language, translations, title, licence);
INSERT INTO "about" VALUES('da',2,'Small','CC0');
CREATE TABLE translations (key TEXT, pos TEXT, gloss TEXT, lemma TEXT, reading TEXT);
INSERT INTO "translations" VALUES('02084071-n','n','','hund','');
INSERT INTO "translations" VALUES('oboe','n','a woodwind','obo','');
CREATE INDEX translations_by_key ON translations (key);
COMMIT;
