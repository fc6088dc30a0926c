SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE FUNCTION public.keep_fact_keys() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
BEGIN
  IF TG_OP <> 'DELETE' THEN
    INSERT INTO fact_keys (leaf_id, territory_id, period_id, note_set_id)
    SELECT leaf_id, territory_id, period_id, note_set_id FROM added
    GROUP BY GROUPING SETS (leaf_id, territory_id, period_id, note_set_id)
    HAVING num_nonnulls(leaf_id, territory_id, period_id, note_set_id) > 0
    ON CONFLICT DO NOTHING;
  END IF;
  IF TG_OP <> 'INSERT' THEN
    LOCK TABLE fact_keys IN SHARE ROW EXCLUSIVE MODE;
    DELETE FROM fact_keys WHERE leaf_id IN (SELECT leaf_id FROM removed)
      AND NOT EXISTS (SELECT FROM facts WHERE facts.leaf_id = fact_keys.leaf_id);
    DELETE FROM fact_keys WHERE territory_id IN (SELECT territory_id FROM removed)
      AND NOT EXISTS (SELECT FROM facts WHERE facts.territory_id = fact_keys.territory_id);
    DELETE FROM fact_keys WHERE period_id IN (SELECT period_id FROM removed)
      AND NOT EXISTS (SELECT FROM facts WHERE facts.period_id = fact_keys.period_id);
    DELETE FROM fact_keys WHERE note_set_id IN (SELECT note_set_id FROM removed)
      AND NOT EXISTS (SELECT FROM facts WHERE facts.note_set_id = fact_keys.note_set_id);
  END IF;
  RETURN NULL;
END $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.alembic_version (
    version_num character varying(32) NOT NULL
);
CREATE TABLE public.applied_mapping (
    id integer NOT NULL,
    content text NOT NULL
);
CREATE TABLE public.attempts (
    report text NOT NULL,
    file text NOT NULL,
    attempted_at timestamp with time zone NOT NULL,
    status text NOT NULL,
    message text NOT NULL
);
CREATE TABLE public.bindings (
    leaf_id integer NOT NULL,
    indicator_id integer NOT NULL,
    factor double precision NOT NULL,
    territory_id integer
);
CREATE TABLE public.conversions (
    factor double precision NOT NULL,
    printed double precision NOT NULL,
    converted double precision NOT NULL
);
CREATE TABLE public.fact_keys (
    leaf_id integer,
    territory_id integer,
    period_id integer,
    note_set_id integer
);
CREATE TABLE public.facts (
    leaf_id integer NOT NULL,
    ordinal integer NOT NULL,
    territory_id integer,
    period_id integer,
    note_set_id integer,
    value double precision,
    status text NOT NULL,
    raw text NOT NULL,
    place text NOT NULL,
    cell text NOT NULL,
    confidence double precision
);
CREATE TABLE public.findings (
    id integer NOT NULL,
    load_id integer NOT NULL,
    kind text NOT NULL,
    severity text NOT NULL,
    place text NOT NULL,
    cell text NOT NULL,
    message text NOT NULL
);
CREATE TABLE public.ignored_cells (
    load_id integer NOT NULL,
    rule text NOT NULL,
    cells integer NOT NULL
);
CREATE TABLE public.indicators (
    id integer NOT NULL,
    parent_id integer,
    code text NOT NULL,
    name text NOT NULL,
    path text NOT NULL,
    unit text NOT NULL
);
CREATE TABLE public.leaves (
    id integer NOT NULL,
    table_id integer NOT NULL,
    code text NOT NULL,
    steps text NOT NULL,
    unit text NOT NULL,
    unknown_territory text NOT NULL
);
CREATE TABLE public.loads (
    id integer NOT NULL,
    report_id integer NOT NULL,
    file text NOT NULL,
    source_sha256 text NOT NULL,
    fingerprint text NOT NULL,
    loaded_at timestamp with time zone NOT NULL,
    territory_id integer,
    edition date,
    path_year integer,
    body_cells integer NOT NULL,
    stored integer NOT NULL,
    ignored integer NOT NULL,
    unread integer NOT NULL,
    options text NOT NULL,
    replaced_load_id integer,
    CONSTRAINT ck_loads_counts_add_up CHECK ((body_cells = ((stored + ignored) + unread)))
);
CREATE TABLE public.memberships (
    id integer NOT NULL,
    territory_id integer NOT NULL,
    parent_id integer NOT NULL,
    since date,
    until date
);
CREATE TABLE public.note_set_members (
    note_set_id integer NOT NULL,
    note_id integer NOT NULL
);
CREATE TABLE public.note_sets (
    id integer NOT NULL,
    text text NOT NULL
);
CREATE TABLE public.notes (
    id integer NOT NULL,
    table_id integer NOT NULL,
    mark text NOT NULL,
    text text NOT NULL
);
CREATE TABLE public.periods (
    id integer NOT NULL,
    code text NOT NULL,
    first_day date NOT NULL,
    last_day date NOT NULL
);
CREATE TABLE public.printed_tables (
    id integer NOT NULL,
    load_id integer NOT NULL,
    place text NOT NULL,
    title text NOT NULL
);
CREATE TABLE public.reports (
    id integer NOT NULL,
    name text NOT NULL,
    current_load_id integer,
    held_fingerprint text
);
CREATE TABLE public.territories (
    id integer NOT NULL,
    code text NOT NULL,
    name text NOT NULL,
    kind text NOT NULL,
    iso text NOT NULL,
    stands_for_id integer
);
CREATE VIEW public.observations AS
 SELECT reports.name AS report,
    loads.file,
    facts.place,
    facts.cell,
    indicators.code AS indicator_code,
    indicators.path AS indicator_path,
    indicators.unit,
    facts.territory_code,
    territories.name AS territory_name,
    periods.code AS period,
    periods.first_day AS period_start,
    periods.last_day AS period_end,
    COALESCE(conversions.converted, facts.value) AS value,
    facts.status,
    facts.raw,
    printed_tables.title,
    note_sets.text AS notes,
    facts.confidence
   FROM (((((((((((public.indicators
     CROSS JOIN LATERAL ( SELECT DISTINCT ON (COALESCE((((COALESCE(named_1.stands_for_id, named_1.id))::bigint << 31) | (facts_1.period_id)::bigint), (~ (((facts_1.leaf_id)::bigint << 31) | (facts_1.ordinal)::bigint))), territories_1.code) COALESCE((((COALESCE(named_1.stands_for_id, named_1.id))::bigint << 31) | (facts_1.period_id)::bigint), (~ (((facts_1.leaf_id)::bigint << 31) | (facts_1.ordinal)::bigint))) AS slot,
            (((bound.standing << 32) |
                CASE
                    WHEN (facts_1.value IS NULL) THEN '2147483648'::bigint
                    ELSE (0)::bigint
                END) | (facts_1.ordinal)::bigint) AS precedence,
            territories_1.code AS territory_code,
            facts_1.leaf_id,
            facts_1.ordinal,
            facts_1.territory_id,
            facts_1.period_id,
            facts_1.note_set_id,
            facts_1.value,
            facts_1.status,
            facts_1.raw,
            facts_1.place,
            facts_1.cell,
            facts_1.confidence
           FROM (((( SELECT bindings_1.leaf_id,
                    bindings_1.territory_id,
                    dense_rank() OVER (ORDER BY loads_1.edition DESC NULLS LAST, loads_1.path_year DESC NULLS LAST, (reports_1.name COLLATE "C") DESC) AS standing
                   FROM ((((public.bindings bindings_1
                     JOIN public.leaves leaves_1 ON ((leaves_1.id = bindings_1.leaf_id)))
                     JOIN public.printed_tables printed_tables_1 ON ((printed_tables_1.id = leaves_1.table_id)))
                     JOIN public.loads loads_1 ON ((loads_1.id = printed_tables_1.load_id)))
                     JOIN public.reports reports_1 ON ((reports_1.current_load_id = loads_1.id)))
                  WHERE (bindings_1.indicator_id = indicators.id)) bound
             JOIN public.facts facts_1 ON ((facts_1.leaf_id = bound.leaf_id)))
             LEFT JOIN public.territories named_1 ON ((named_1.id = COALESCE(bound.territory_id, facts_1.territory_id))))
             LEFT JOIN public.territories territories_1 ON ((territories_1.id = COALESCE(named_1.stands_for_id, named_1.id))))
          ORDER BY COALESCE((((COALESCE(named_1.stands_for_id, named_1.id))::bigint << 31) | (facts_1.period_id)::bigint), (~ (((facts_1.leaf_id)::bigint << 31) | (facts_1.ordinal)::bigint))), territories_1.code, (((bound.standing << 32) |
                CASE
                    WHEN (facts_1.value IS NULL) THEN '2147483648'::bigint
                    ELSE (0)::bigint
                END) | (facts_1.ordinal)::bigint)) facts)
     LEFT JOIN public.bindings ON ((bindings.leaf_id = facts.leaf_id)))
     LEFT JOIN public.leaves ON ((leaves.id = facts.leaf_id)))
     LEFT JOIN public.printed_tables ON ((printed_tables.id = leaves.table_id)))
     LEFT JOIN public.loads ON ((loads.id = printed_tables.load_id)))
     LEFT JOIN public.reports ON ((reports.id = loads.report_id)))
     LEFT JOIN public.conversions ON (((bindings.factor <> (1)::double precision) AND (conversions.factor = bindings.factor) AND (conversions.printed = facts.value))))
     LEFT JOIN public.territories named ON ((named.id = COALESCE(bindings.territory_id, facts.territory_id))))
     LEFT JOIN public.territories ON ((territories.id = COALESCE(named.stands_for_id, named.id))))
     LEFT JOIN public.periods ON ((periods.id = facts.period_id)))
     LEFT JOIN public.note_sets ON ((note_sets.id = facts.note_set_id)));
CREATE TABLE public.spellings (
    load_id integer NOT NULL,
    indicator_id integer NOT NULL,
    name text NOT NULL,
    path text NOT NULL,
    unit text NOT NULL
);
CREATE VIEW public.vintages AS
 SELECT reports.name AS report,
    loads.file,
    facts.place,
    facts.cell,
    indicators.code AS indicator_code,
    indicators.path AS indicator_path,
    indicators.unit,
    territories.code AS territory_code,
    territories.name AS territory_name,
    periods.code AS period,
    periods.first_day AS period_start,
    periods.last_day AS period_end,
    COALESCE(conversions.converted, facts.value) AS value,
    facts.status,
    facts.raw,
    printed_tables.title,
    note_sets.text AS notes,
    facts.confidence
   FROM (((((((((((public.reports
     JOIN public.loads ON ((loads.id = reports.current_load_id)))
     JOIN public.printed_tables ON ((printed_tables.load_id = loads.id)))
     JOIN public.leaves ON ((leaves.table_id = printed_tables.id)))
     JOIN public.bindings ON ((bindings.leaf_id = leaves.id)))
     JOIN public.indicators ON ((indicators.id = bindings.indicator_id)))
     JOIN public.facts ON ((facts.leaf_id = leaves.id)))
     LEFT JOIN public.conversions ON (((bindings.factor <> (1)::double precision) AND (conversions.factor = bindings.factor) AND (conversions.printed = facts.value))))
     LEFT JOIN public.territories named ON ((named.id = COALESCE(bindings.territory_id, facts.territory_id))))
     LEFT JOIN public.territories ON ((territories.id = COALESCE(named.stands_for_id, named.id))))
     LEFT JOIN public.periods ON ((periods.id = facts.period_id)))
     LEFT JOIN public.note_sets ON ((note_sets.id = facts.note_set_id)));
INSERT INTO public.alembic_version VALUES
	('0001');
INSERT INTO public.applied_mapping VALUES
	(1, '{"inbox":"Входящие","indicators":[{"code":"FARM","name":"Сельское хозяйство"},{"code":"GRAIN","name":"Зерно","parent":"FARM","unit":"млн т"},{"code":"PEOPLE","name":"Жители"}],"bindings":[{"path":"Валовой сбор зерна","to":"GRAIN"},{"subtree":"Численность жителей","to":"PEOPLE"}],"aliases":[{"name":"Белгородчина","to":"Белгородская область"}]}');
INSERT INTO public.attempts VALUES
	('scan', '/srv/office/scan.pdf', '2026-12-21 04:43:08.013106+00', 'loaded', ''),
	('districts', '/srv/office/districts.xlsx', '2026-12-21 04:43:08.232603+00', 'loaded', ''),
	('grain-2021', '/srv/office/grain-2021.xlsx', '2026-12-21 04:43:08.680422+00', 'loaded', ''),
	('broken', '/srv/office/broken.xlsx', '2026-12-21 04:43:08.698705+00', 'failed', 'unsupported format (the content is not recognised); save it as XLSX, XLS, DOCX, DOC, ODT, ODS, PDF, EMF, TIFF, PNG, JPEG, RTF, Excel 2003 XML, MHTML, HTML, CSV or plain text'),
	('grain-2020', '/srv/office/grain-2020.xlsx', '2026-12-21 04:43:14.051191+00', 'loaded', ''),
	('honey', '/srv/office/honey.xlsx', '2026-12-21 04:43:18.861178+00', 'loaded', '');
INSERT INTO public.bindings VALUES
	(1, 6, 1, NULL),
	(2, 7, 1, NULL),
	(3, 8, 1, NULL),
	(4, 9, 1, NULL),
	(5, 10, 1, NULL),
	(6, 11, 1, NULL),
	(7, 2, 0.001, NULL),
	(8, 12, 1, NULL),
	(9, 2, 0.001, 55),
	(10, 2, 0.001, NULL),
	(11, 2, 0.001, NULL),
	(12, 12, 1, NULL);
INSERT INTO public.conversions VALUES
	(0.001, 10.4, 0.0104),
	(0.001, 11.5, 0.0115),
	(0.001, 20.5, 0.0205),
	(0.001, 22.5, 0.0225),
	(0.001, 30.5, 0.0305),
	(0.001, 11.7, 0.0117),
	(0.001, 12.5, 0.0125),
	(0.001, 23.5, 0.0235),
	(0.001, 31.5, 0.0315),
	(0.001, 40.5, 0.0405),
	(0.001, 2250, 2.25),
	(0.001, 10.5, 0.0105);
INSERT INTO public.fact_keys VALUES
	(1, NULL, NULL, NULL),
	(4, NULL, NULL, NULL),
	(2, NULL, NULL, NULL),
	(3, NULL, NULL, NULL),
	(NULL, NULL, 1, NULL),
	(NULL, NULL, 2, NULL),
	(NULL, NULL, 3, NULL),
	(5, NULL, NULL, NULL),
	(6, NULL, NULL, NULL),
	(NULL, 444, NULL, NULL),
	(NULL, 443, NULL, NULL),
	(NULL, 445, NULL, NULL),
	(NULL, 85, NULL, NULL),
	(7, NULL, NULL, NULL),
	(NULL, 62, NULL, NULL),
	(NULL, 55, NULL, NULL),
	(NULL, 56, NULL, NULL),
	(NULL, NULL, NULL, 1),
	(8, NULL, NULL, NULL),
	(NULL, 195, NULL, NULL),
	(NULL, 187, NULL, NULL),
	(10, NULL, NULL, NULL),
	(9, NULL, NULL, NULL),
	(NULL, 70, NULL, NULL),
	(NULL, NULL, 4, NULL),
	(NULL, NULL, NULL, 2),
	(11, NULL, NULL, NULL),
	(NULL, NULL, NULL, 3),
	(12, NULL, NULL, NULL);
INSERT INTO public.facts VALUES
	(1, 0, NULL, 1, NULL, 1204.5, 'observed', '1 204.5', '1', 'R2C2', 0.906),
	(1, 1, NULL, 2, NULL, 1310, 'observed', '1 310.0', '1', 'R2C3', 0.907),
	(1, 2, NULL, 3, NULL, 998.1, 'observed', '998.1', '1', 'R2C4', 0.961),
	(2, 3, NULL, 1, NULL, 310.2, 'observed', '310.2', '1', 'R3C2', 0.969),
	(2, 4, NULL, 2, NULL, 295.7, 'doubtful', '295.7', '1', 'R3C3', 0.462),
	(2, 5, NULL, 3, NULL, 301.4, 'observed', '301.4', '1', 'R3C4', 0.968),
	(3, 6, NULL, 1, NULL, 44, 'observed', '44.0', '1', 'R4C2', 0.968),
	(3, 7, NULL, 2, NULL, 41.9, 'observed', '41.9', '1', 'R4C3', 0.963),
	(3, 8, NULL, 3, NULL, 47.3, 'observed', '47.3', '1', 'R4C4', 0.956),
	(4, 9, NULL, 1, NULL, 12.6, 'observed', '12.6', '1', 'R5C2', 0.966),
	(4, 10, NULL, 2, NULL, 13.1, 'observed', '13.1', '1', 'R5C3', 0.956),
	(4, 11, NULL, 3, NULL, 11.8, 'observed', '11.8', '1', 'R5C4', 0.968),
	(5, 0, 85, 3, NULL, 900, 'observed', '900', 'Sheet', 'B3', NULL),
	(5, 1, 443, 3, NULL, 400, 'observed', '400', 'Sheet', 'B4', NULL),
	(5, 2, 444, 3, NULL, 300, 'observed', '300', 'Sheet', 'B5', NULL),
	(5, 3, 445, 3, NULL, 200, 'observed', '200', 'Sheet', 'B6', NULL),
	(6, 4, 85, 3, NULL, 1000, 'observed', '1000', 'Sheet', 'C3', NULL),
	(6, 5, 443, 3, NULL, 450, 'observed', '450', 'Sheet', 'C4', NULL),
	(6, 6, 444, 3, NULL, 320, 'observed', '320', 'Sheet', 'C5', NULL),
	(6, 7, 445, 3, NULL, 230, 'observed', '230', 'Sheet', 'C6', NULL),
	(7, 0, 55, 2, NULL, 10.4, 'observed', '10.4', 'Sheet', 'B4', NULL),
	(7, 1, 55, 3, NULL, 11.5, 'observed', '11.5', 'Sheet', 'C4', NULL),
	(7, 2, 56, 2, NULL, 20.5, 'observed', '20.5', 'Sheet', 'B5', NULL),
	(7, 3, 56, 3, 1, 22.5, 'observed', '21.5', 'Sheet', 'C5', NULL),
	(7, 4, 62, 2, NULL, 30.5, 'observed', '30.5', 'Sheet', 'B6', NULL),
	(7, 5, 62, 3, NULL, NULL, 'no_data', '…', 'Sheet', 'C6', NULL),
	(8, 0, 195, 2, NULL, 7560, 'observed', '7560', 'Sheet', 'B3', NULL),
	(8, 1, 187, 2, NULL, 1005, 'observed', '1005', 'Sheet', 'B4', NULL),
	(9, 0, NULL, 3, NULL, 11.7, 'observed', '11.7', 'Sheet', 'B4', NULL),
	(9, 1, NULL, 4, NULL, 12.5, 'observed', '12.5', 'Sheet', 'C4', NULL),
	(10, 2, 56, 3, NULL, 2250, 'observed', '2250', 'Sheet', 'B5', NULL),
	(10, 3, 56, 4, 2, 23.5, 'observed', '23,5*', 'Sheet', 'C5', NULL),
	(10, 4, 62, 3, NULL, 31.5, 'observed', '31.5', 'Sheet', 'B6', NULL),
	(10, 5, 62, 4, NULL, NULL, 'absent', '-', 'Sheet', 'C6', NULL),
	(10, 6, 70, 3, NULL, 40.5, 'observed', '40.5', 'Sheet', 'B7', NULL),
	(11, 0, 55, 2, NULL, 10.5, 'observed', '10.5', 'Sheet', 'B4', NULL),
	(11, 1, 55, 3, NULL, 11.5, 'observed', '11.5', 'Sheet', 'C4', NULL),
	(11, 2, 56, 2, NULL, 20.5, 'observed', '20.5', 'Sheet', 'B5', NULL),
	(11, 3, 56, 3, 3, 22.5, 'observed', '21.5', 'Sheet', 'C5', NULL),
	(11, 4, 62, 2, NULL, 30.5, 'observed', '30.5', 'Sheet', 'B6', NULL),
	(11, 5, 62, 3, NULL, NULL, 'no_data', '…', 'Sheet', 'C6', NULL),
	(12, 0, 195, 2, NULL, 7560, 'observed', '7560', 'Sheet', 'B3', NULL),
	(12, 1, 187, 2, NULL, 1005, 'observed', '1005', 'Sheet', 'B4', NULL);
INSERT INTO public.findings VALUES
	(1, 1, 'no-territory', 'warning', '1', 'R2C2', '12 values: no header or title gives the territory; name the report''s own with --territory'),
	(2, 1, 'doubtful-value', 'warning', '1', 'R3C3', '''295.7'' may be misread; compare it with the scan in `statload review`'),
	(3, 3, 'corrected', 'info', 'Sheet', 'C5', 'Corrected (value 22.5): Опечатка.'),
	(4, 5, 'unreadable-cell', 'warning', 'Sheet', 'C7', '''12 или 13'' is not stored: it is neither a number nor a known sign'),
	(5, 5, 'unknown-territory', 'warning', 'Sheet', 'B4', '2 values: ''Белгородчина'' is not a known territory; add it to `aliases` or to a rule pack, or name its region with --territory'),
	(6, 5, 'revision-factor', 'warning', 'Sheet', 'B5', '2250 is about 100 times larger than 21.5 in grain-2020 (Sheet, C5)'),
	(7, 6, 'corrected', 'info', 'Sheet', 'C5', 'Corrected (value 22.5): Опечатка.'),
	(8, 6, 'revision-factor', 'warning', 'Sheet', 'C5', '21.5 is about 100 times smaller than 2250 in grain-2021 (Sheet, B5)');
INSERT INTO public.indicators VALUES
	(1, NULL, 'FARM', 'Сельское хозяйство', 'Сельское хозяйство', ''),
	(2, 1, 'GRAIN', 'Зерно', 'Сельское хозяйство / Зерно', 'млн т'),
	(3, NULL, 'PEOPLE', 'Жители', 'Жители', ''),
	(5, 4, 'BD087EE8196AFA2F', 'Harvest', 'Входящие / Harvest', ''),
	(6, 5, 'I704C6694508D7F2', 'Wheat', 'Входящие / Harvest / Wheat', 'metric tons'),
	(7, 5, 'I777CCBC5FFEC0ED', 'Barley', 'Входящие / Harvest / Barley', 'metric tons'),
	(8, 5, 'I5EC3F8A6604AD43', 'Oats', 'Входящие / Harvest / Oats', 'metric tons'),
	(9, 5, 'IE8EB02782C71721', 'Rye', 'Входящие / Harvest / Rye', 'metric tons'),
	(10, 3, 'PEOPLE.I2FC1D96F09', 'Мужчины', 'Жители / Мужчины', 'человек'),
	(11, 3, 'PEOPLE.IFC0DEBA558', 'Женщины', 'Жители / Женщины', 'человек'),
	(4, NULL, 'INBOX', 'Входящие', 'Входящие', ''),
	(12, 4, 'I574018310AA0501', 'Honey production', 'Входящие / Honey production', 'thousand pounds');
INSERT INTO public.leaves VALUES
	(1, 1, 'I704C6694508D7F2', '["Harvest", "Wheat"]', 'metric tons', ''),
	(2, 1, 'I777CCBC5FFEC0ED', '["Harvest", "Barley"]', 'metric tons', ''),
	(3, 1, 'I5EC3F8A6604AD43', '["Harvest", "Oats"]', 'metric tons', ''),
	(4, 1, 'IE8EB02782C71721', '["Harvest", "Rye"]', 'metric tons', ''),
	(5, 2, 'I5B9966D883920CA', '["Численность жителей", "Мужчины"]', 'человек', ''),
	(6, 2, 'I4F17556D4A0D014', '["Численность жителей", "Женщины"]', 'человек', ''),
	(7, 3, 'IE9570062249AB90', '["Валовой сбор зерна"]', 'тыс. т', ''),
	(8, 4, 'I574018310AA0501', '["Honey production"]', 'thousand pounds', ''),
	(9, 5, 'IDF304C86F0952B0', '["Валовой сбор зерна", "Белгородчина"]', 'тыс. т', 'Белгородчина'),
	(10, 5, 'IE9570062249AB90', '["Валовой сбор зерна"]', 'тыс. т', ''),
	(11, 6, 'IE9570062249AB90', '["Валовой сбор зерна"]', 'тыс. т', ''),
	(12, 7, 'I574018310AA0501', '["Honey production"]', 'thousand pounds', '');
INSERT INTO public.loads VALUES
	(1, 1, '/srv/office/scan.pdf', 'f32000d3ea32b499477035a76e65f396680ec795796ace2beb43aeb86a911d56', '64a799dd2c86a709ca409fbd581fa49a9a4ebace32dd0421518a3adaaaf628bd', '2026-12-21 04:43:07.885149+00', NULL, '2020-12-31', NULL, 12, 12, 0, 0, '{"source": "scan.pdf"}', NULL),
	(2, 2, '/srv/office/districts.xlsx', 'd64f75c3ca3b709c5fa22b53762c38f2acd882ffcd6480bce0b4d0c92c3b1cbd', '22fd425459252a87b5a50ce26b43429da7fab9bac7c1bed9d51dbc192b4063a8', '2026-12-21 04:43:08.166844+00', 85, '2020-12-31', NULL, 8, 8, 0, 0, '{"territory": "\u041a\u0440\u0430\u0441\u043d\u043e\u0434\u0430\u0440\u0441\u043a\u0438\u0439 \u043a\u0440\u0430\u0439", "period": "2020", "source": "districts.xlsx"}', NULL),
	(3, 3, '/srv/office/grain-2020.xlsx', '82715e3c8806fa1309ed353f532f3d688f38eb1cda97f658657f9de98de046aa', '799c695e2c68ff702cf4f8923ec09a62b258c37ff3a1a2567836a39f0deed7e3', '2026-12-21 04:43:08.296244+00', NULL, '2020-12-31', 2020, 6, 6, 0, 0, '{"source": "grain-2020.xlsx"}', NULL),
	(4, 4, '/srv/office/honey.xlsx', '871e2f9680e2ab26a3355e6f273f0b13e1c3a179194e75837c0a54001d5135a5', 'e6c59b95bb6a2c3f1414473278d0d914bd9376c4dee58e9b1f1e9b00d438fbd2', '2026-12-21 04:43:08.437237+00', NULL, '2019-12-31', NULL, 2, 2, 0, 0, '{"source": "honey.xlsx"}', NULL),
	(5, 5, '/srv/office/grain-2021.xlsx', 'abc7f11cf29cbe7818fc64504e67a5b748b13e68164ab528bd9f9da9beb78d6e', 'a4a115ee62a5b1721905f7cce2c142ab462c3eeaba631672c6abbb4720bd92d8', '2026-12-21 04:43:08.54866+00', NULL, '2021-12-31', 2021, 8, 7, 0, 1, '{"source": "grain-2021.xlsx"}', NULL),
	(6, 3, '/srv/office/grain-2020.xlsx', 'c45f2e515377b1623978083d191df742e77cdba78f45f3c4d4db753068379d74', 'ced543bb06f9c1ea9c8eaf3b37256ed0c55ab1fe3c2fb53ede92844ec2dcfc90', '2026-12-21 04:43:13.85727+00', NULL, '2020-12-31', 2020, 6, 6, 0, 0, '{"source": "grain-2020.xlsx"}', 3),
	(7, 4, '/srv/office/honey.xlsx', '871e2f9680e2ab26a3355e6f273f0b13e1c3a179194e75837c0a54001d5135a5', 'e6c59b95bb6a2c3f1414473278d0d914bd9376c4dee58e9b1f1e9b00d438fbd2', '2026-12-21 04:43:18.609551+00', NULL, '2019-12-31', NULL, 2, 2, 0, 0, '{"source": "honey.xlsx"}', 4);
INSERT INTO public.memberships VALUES
	(1, 2, 1, NULL, NULL),
	(2, 3, 1, NULL, NULL),
	(3, 4, 1, NULL, NULL),
	(4, 5, 1, NULL, NULL),
	(5, 6, 1, NULL, NULL),
	(6, 7, 1, NULL, NULL),
	(7, 8, 1, NULL, NULL),
	(8, 10, 9, NULL, NULL),
	(9, 11, 9, NULL, NULL),
	(10, 12, 9, NULL, NULL),
	(11, 13, 9, NULL, NULL),
	(12, 14, 9, NULL, NULL),
	(13, 15, 9, NULL, NULL),
	(14, 16, 9, NULL, NULL),
	(15, 17, 9, NULL, NULL),
	(16, 18, 9, NULL, NULL),
	(17, 19, 9, NULL, NULL),
	(18, 20, 9, NULL, NULL),
	(19, 21, 9, NULL, NULL),
	(20, 22, 9, NULL, NULL),
	(21, 24, 23, '2022-06-08', NULL),
	(22, 25, 23, NULL, NULL),
	(23, 26, 23, NULL, NULL),
	(24, 27, 23, NULL, NULL),
	(25, 28, 23, NULL, NULL),
	(26, 29, 23, NULL, NULL),
	(27, 30, 23, NULL, NULL),
	(28, 31, 23, '2022-06-08', NULL),
	(29, 32, 23, NULL, NULL),
	(30, 33, 23, NULL, NULL),
	(31, 34, 23, NULL, NULL),
	(32, 35, 23, NULL, NULL),
	(33, 36, 23, NULL, NULL),
	(34, 37, 23, NULL, NULL),
	(35, 38, 23, '2018-06-19', NULL),
	(36, 39, 23, '2022-06-08', NULL),
	(37, 40, 23, NULL, NULL),
	(38, 41, 23, NULL, '2018-06-18'),
	(39, 42, 23, NULL, NULL),
	(40, 43, 23, NULL, NULL),
	(41, 44, 41, NULL, '2018-06-18'),
	(42, 44, 23, '2018-06-19', NULL),
	(43, 46, 45, NULL, NULL),
	(44, 47, 45, NULL, NULL),
	(45, 48, 45, NULL, NULL),
	(46, 49, 45, '2010-01-19', NULL),
	(47, 50, 45, NULL, NULL),
	(48, 51, 45, NULL, NULL),
	(49, 52, 45, NULL, NULL),
	(50, 53, 45, NULL, NULL),
	(51, 54, 45, '2014-03-21', '2016-07-27'),
	(52, 55, 46, NULL, NULL),
	(53, 56, 46, NULL, NULL),
	(54, 57, 46, NULL, NULL),
	(55, 58, 46, NULL, NULL),
	(56, 59, 46, NULL, NULL),
	(57, 60, 46, NULL, NULL),
	(58, 61, 46, NULL, NULL),
	(59, 62, 46, NULL, NULL),
	(60, 63, 46, NULL, NULL),
	(61, 64, 46, NULL, NULL),
	(62, 65, 46, NULL, NULL),
	(63, 66, 46, NULL, NULL),
	(64, 67, 46, NULL, NULL),
	(65, 68, 46, NULL, NULL),
	(66, 69, 46, NULL, NULL),
	(67, 70, 46, NULL, NULL),
	(68, 71, 46, NULL, NULL),
	(69, 72, 46, NULL, NULL),
	(70, 73, 47, NULL, NULL),
	(71, 74, 47, NULL, NULL),
	(72, 75, 47, NULL, NULL),
	(73, 76, 47, NULL, NULL),
	(74, 77, 47, NULL, NULL),
	(75, 78, 47, NULL, NULL),
	(76, 79, 47, NULL, NULL),
	(77, 80, 47, NULL, NULL),
	(78, 81, 47, NULL, NULL),
	(79, 82, 47, NULL, NULL),
	(80, 83, 48, NULL, NULL),
	(81, 84, 48, NULL, NULL),
	(82, 85, 48, NULL, NULL),
	(83, 86, 48, NULL, NULL),
	(84, 87, 48, NULL, NULL),
	(85, 88, 48, NULL, NULL),
	(86, 89, 48, NULL, '2010-01-18'),
	(87, 89, 49, '2010-01-19', NULL),
	(88, 90, 48, NULL, '2010-01-18'),
	(89, 90, 49, '2010-01-19', NULL),
	(90, 91, 48, NULL, '2010-01-18'),
	(91, 91, 49, '2010-01-19', NULL),
	(92, 92, 48, NULL, '2010-01-18'),
	(93, 92, 49, '2010-01-19', NULL),
	(94, 93, 48, NULL, '2010-01-18'),
	(95, 93, 49, '2010-01-19', NULL),
	(96, 94, 48, NULL, '2010-01-18'),
	(97, 94, 49, '2010-01-19', NULL),
	(98, 95, 48, NULL, '2010-01-18'),
	(99, 95, 49, '2010-01-19', NULL),
	(100, 96, 50, NULL, NULL),
	(101, 97, 50, NULL, NULL),
	(102, 98, 50, NULL, NULL),
	(103, 99, 50, NULL, NULL),
	(104, 100, 50, NULL, NULL),
	(105, 101, 50, NULL, NULL),
	(106, 102, 50, NULL, NULL),
	(107, 103, 50, NULL, NULL),
	(108, 104, 50, NULL, NULL),
	(109, 105, 50, NULL, NULL),
	(110, 106, 50, NULL, NULL),
	(111, 107, 50, NULL, NULL),
	(112, 108, 50, NULL, NULL),
	(113, 109, 50, NULL, NULL),
	(114, 110, 51, NULL, NULL),
	(115, 111, 51, NULL, NULL),
	(116, 112, 51, NULL, NULL),
	(117, 113, 51, NULL, NULL),
	(118, 114, 52, NULL, NULL),
	(119, 115, 52, NULL, NULL),
	(120, 116, 52, NULL, NULL),
	(121, 117, 52, NULL, NULL),
	(122, 118, 52, NULL, NULL),
	(123, 119, 52, NULL, NULL),
	(124, 120, 52, NULL, NULL),
	(125, 121, 52, NULL, NULL),
	(126, 122, 52, NULL, NULL),
	(127, 123, 52, NULL, NULL),
	(128, 124, 52, NULL, '2018-11-02'),
	(129, 124, 53, '2018-11-03', NULL),
	(130, 125, 53, NULL, NULL),
	(131, 126, 52, NULL, '2018-11-02'),
	(132, 126, 53, '2018-11-03', NULL),
	(133, 127, 53, NULL, NULL),
	(134, 128, 53, NULL, NULL),
	(135, 129, 53, NULL, NULL),
	(136, 130, 53, NULL, NULL),
	(137, 131, 53, NULL, NULL),
	(138, 132, 53, NULL, NULL),
	(139, 133, 53, NULL, NULL),
	(140, 134, 53, NULL, NULL),
	(141, 135, 75, NULL, NULL),
	(142, 136, 112, NULL, NULL),
	(143, 137, 112, NULL, NULL),
	(144, 138, 75, NULL, NULL),
	(145, 139, 112, NULL, NULL),
	(146, 140, 102, NULL, '2005-11-30'),
	(147, 141, 118, NULL, '2006-12-31'),
	(148, 142, 118, NULL, '2006-12-31'),
	(149, 143, 127, NULL, '2007-06-30'),
	(150, 144, 119, NULL, '2007-12-31'),
	(151, 145, 126, NULL, '2008-02-29'),
	(152, 146, 54, '2014-03-21', '2016-07-27'),
	(153, 146, 48, '2016-07-28', NULL),
	(154, 147, 54, '2014-03-21', '2016-07-27'),
	(155, 147, 48, '2016-07-28', NULL),
	(156, 148, 45, '2022-10-05', NULL),
	(157, 149, 45, '2022-10-05', NULL),
	(158, 150, 45, '2022-10-05', NULL),
	(159, 151, 45, '2022-10-05', NULL),
	(160, 153, 152, NULL, NULL),
	(161, 154, 152, NULL, NULL),
	(162, 155, 152, NULL, NULL),
	(163, 156, 152, NULL, NULL),
	(164, 157, 152, NULL, NULL),
	(165, 158, 152, NULL, NULL),
	(166, 159, 152, NULL, NULL),
	(167, 160, 152, NULL, NULL),
	(168, 161, 152, NULL, NULL),
	(169, 162, 152, NULL, NULL),
	(170, 163, 152, NULL, NULL),
	(171, 164, 152, NULL, NULL),
	(172, 165, 152, NULL, NULL),
	(173, 166, 152, NULL, NULL),
	(174, 167, 152, NULL, NULL),
	(175, 168, 152, NULL, NULL),
	(176, 169, 152, NULL, NULL),
	(177, 170, 152, NULL, NULL),
	(178, 171, 152, NULL, NULL),
	(179, 172, 152, NULL, NULL),
	(180, 173, 152, NULL, NULL),
	(181, 174, 152, NULL, NULL),
	(182, 175, 152, NULL, NULL),
	(183, 176, 152, NULL, NULL),
	(184, 177, 152, NULL, NULL),
	(185, 178, 152, NULL, NULL),
	(186, 179, 152, NULL, NULL),
	(187, 180, 152, NULL, NULL),
	(188, 181, 152, NULL, NULL),
	(189, 182, 152, NULL, NULL),
	(190, 183, 152, NULL, NULL),
	(191, 184, 152, NULL, NULL),
	(192, 185, 152, NULL, NULL),
	(193, 186, 152, NULL, NULL),
	(194, 187, 152, NULL, NULL),
	(195, 188, 152, NULL, NULL),
	(196, 189, 152, NULL, NULL),
	(197, 190, 152, NULL, NULL),
	(198, 191, 152, NULL, NULL),
	(199, 192, 152, NULL, NULL),
	(200, 193, 152, NULL, NULL),
	(201, 194, 152, NULL, NULL),
	(202, 195, 152, NULL, NULL),
	(203, 196, 152, NULL, NULL),
	(204, 197, 152, NULL, NULL),
	(205, 198, 152, NULL, NULL),
	(206, 199, 152, NULL, NULL),
	(207, 200, 152, NULL, NULL),
	(208, 201, 152, NULL, NULL),
	(209, 202, 152, NULL, NULL),
	(210, 203, 152, NULL, NULL),
	(211, 443, 85, NULL, NULL),
	(212, 444, 85, NULL, NULL),
	(213, 445, 85, NULL, NULL);
INSERT INTO public.note_set_members VALUES
	(1, 1),
	(2, 2),
	(3, 3);
INSERT INTO public.note_sets VALUES
	(1, 'Corrected (value 22.5): Опечатка.'),
	(2, 'Предварительные данные.'),
	(3, 'Corrected (value 22.5): Опечатка.');
INSERT INTO public.notes VALUES
	(1, 3, 'corrected C5', 'Corrected (value 22.5): Опечатка.'),
	(2, 5, '*', 'Предварительные данные.'),
	(3, 6, 'corrected C5', 'Corrected (value 22.5): Опечатка.');
INSERT INTO public.periods VALUES
	(1, '2018', '2018-01-01', '2018-12-31'),
	(2, '2019', '2019-01-01', '2019-12-31'),
	(3, '2020', '2020-01-01', '2020-12-31'),
	(4, '2021', '2021-01-01', '2021-12-31');
INSERT INTO public.printed_tables VALUES
	(1, 1, '1', 'Table 1. Harvest, tonnes'),
	(2, 2, 'Sheet', 'Численность жителей, человек'),
	(3, 3, 'Sheet', '1.1. Валовой сбор зерна'),
	(4, 4, 'Sheet', 'Table 3. Honey production (thousand pounds)'),
	(5, 5, 'Sheet', '2.1. Валовой сбор зерна'),
	(6, 6, 'Sheet', '1.1. Валовой сбор зерна'),
	(7, 7, 'Sheet', 'Table 3. Honey production (thousand pounds)');
INSERT INTO public.reports VALUES
	(1, 'scan', 1, NULL),
	(2, 'districts', 2, NULL),
	(5, 'grain-2021', 5, NULL),
	(3, 'grain-2020', 6, NULL),
	(4, 'honey', 4, 'e6c59b95bb6a2c3f1414473278d0d914bd9376c4dee58e9b1f1e9b00d438fbd2');
INSERT INTO public.spellings VALUES
	(1, 4, 'Входящие', 'Входящие', ''),
	(1, 5, 'Harvest', 'Входящие / Harvest', ''),
	(1, 6, 'Wheat', 'Входящие / Harvest / Wheat', 'metric tons'),
	(1, 7, 'Barley', 'Входящие / Harvest / Barley', 'metric tons'),
	(1, 8, 'Oats', 'Входящие / Harvest / Oats', 'metric tons'),
	(1, 9, 'Rye', 'Входящие / Harvest / Rye', 'metric tons'),
	(2, 10, 'Мужчины', 'Жители / Мужчины', 'человек'),
	(2, 11, 'Женщины', 'Жители / Женщины', 'человек'),
	(4, 4, 'Входящие', 'Входящие', ''),
	(4, 12, 'Honey production', 'Входящие / Honey production', 'thousand pounds'),
	(7, 4, 'Входящие', 'Входящие', ''),
	(7, 12, 'Honey production', 'Входящие / Honey production', 'thousand pounds');
INSERT INTO public.territories VALUES
	(1, 'BY', 'Республика Беларусь', 'country', 'BY', NULL),
	(2, 'BY-BR', 'Брестская область', 'region', 'BY-BR', NULL),
	(3, 'BY-VI', 'Витебская область', 'region', 'BY-VI', NULL),
	(4, 'BY-HO', 'Гомельская область', 'region', 'BY-HO', NULL),
	(5, 'BY-HR', 'Гродненская область', 'region', 'BY-HR', NULL),
	(6, 'BY-MI', 'Минская область', 'region', 'BY-MI', NULL),
	(7, 'BY-MA', 'Могилевская область', 'region', 'BY-MA', NULL),
	(8, 'BY-HM', 'г. Минск', 'city', 'BY-HM', NULL),
	(9, 'CA', 'Canada', 'country', 'CA', NULL),
	(10, 'CA-AB', 'Alberta', 'province', 'CA-AB', NULL),
	(11, 'CA-BC', 'British Columbia', 'province', 'CA-BC', NULL),
	(12, 'CA-MB', 'Manitoba', 'province', 'CA-MB', NULL),
	(13, 'CA-NB', 'New Brunswick', 'province', 'CA-NB', NULL),
	(14, 'CA-NL', 'Newfoundland and Labrador', 'province', 'CA-NL', NULL),
	(15, 'CA-NS', 'Nova Scotia', 'province', 'CA-NS', NULL),
	(16, 'CA-NT', 'Northwest Territories', 'territory', 'CA-NT', NULL),
	(17, 'CA-NU', 'Nunavut', 'territory', 'CA-NU', NULL),
	(18, 'CA-ON', 'Ontario', 'province', 'CA-ON', NULL),
	(19, 'CA-PE', 'Prince Edward Island', 'province', 'CA-PE', NULL),
	(20, 'CA-QC', 'Quebec', 'province', 'CA-QC', NULL),
	(21, 'CA-SK', 'Saskatchewan', 'province', 'CA-SK', NULL),
	(22, 'CA-YT', 'Yukon', 'territory', 'CA-YT', NULL),
	(23, 'KZ', 'Қазақстан Республикасы', 'country', 'KZ', NULL),
	(24, 'KZ-10', 'Абай облысы', 'region', 'KZ-10', NULL),
	(25, 'KZ-11', 'Ақмола облысы', 'region', 'KZ-11', NULL),
	(26, 'KZ-15', 'Ақтөбе облысы', 'region', 'KZ-15', NULL),
	(27, 'KZ-19', 'Алматы облысы', 'region', 'KZ-19', NULL),
	(28, 'KZ-23', 'Атырау облысы', 'region', 'KZ-23', NULL),
	(29, 'KZ-27', 'Батыс Қазақстан облысы', 'region', 'KZ-27', NULL),
	(30, 'KZ-31', 'Жамбыл облысы', 'region', 'KZ-31', NULL),
	(31, 'KZ-33', 'Жетісу облысы', 'region', 'KZ-33', NULL),
	(32, 'KZ-35', 'Қарағанды облысы', 'region', 'KZ-35', NULL),
	(33, 'KZ-39', 'Қостанай облысы', 'region', 'KZ-39', NULL),
	(34, 'KZ-43', 'Қызылорда облысы', 'region', 'KZ-43', NULL),
	(35, 'KZ-47', 'Маңғыстау облысы', 'region', 'KZ-47', NULL),
	(36, 'KZ-55', 'Павлодар облысы', 'region', 'KZ-55', NULL),
	(37, 'KZ-59', 'Солтүстік Қазақстан облысы', 'region', 'KZ-59', NULL),
	(38, 'KZ-61', 'Түркістан облысы', 'region', 'KZ-61', NULL),
	(39, 'KZ-62', 'Ұлытау облысы', 'region', 'KZ-62', NULL),
	(40, 'KZ-63', 'Шығыс Қазақстан облысы', 'region', 'KZ-63', NULL),
	(41, 'KZ-YUZ', 'Оңтүстік Қазақстан облысы', 'region', '', NULL),
	(42, 'KZ-71', 'Астана қаласы', 'city', 'KZ-71', NULL),
	(43, 'KZ-75', 'Алматы қаласы', 'city', 'KZ-75', NULL),
	(44, 'KZ-79', 'Шымкент қаласы', 'city', 'KZ-79', NULL),
	(45, 'RU', 'Российская Федерация', 'country', 'RU', NULL),
	(46, 'RU-FD-CENTRAL', 'Центральный федеральный округ', 'district', '', NULL),
	(47, 'RU-FD-NORTHWEST', 'Северо-Западный федеральный округ', 'district', '', NULL),
	(48, 'RU-FD-SOUTH', 'Южный федеральный округ', 'district', '', NULL),
	(49, 'RU-FD-CAUCASUS', 'Северо-Кавказский федеральный округ', 'district', '', NULL),
	(50, 'RU-FD-VOLGA', 'Приволжский федеральный округ', 'district', '', NULL),
	(51, 'RU-FD-URAL', 'Уральский федеральный округ', 'district', '', NULL),
	(52, 'RU-FD-SIBERIA', 'Сибирский федеральный округ', 'district', '', NULL),
	(53, 'RU-FD-FAREAST', 'Дальневосточный федеральный округ', 'district', '', NULL),
	(54, 'RU-FD-CRIMEA', 'Крымский федеральный округ', 'district', '', NULL),
	(55, '14000000', 'Белгородская область', 'subject', 'RU-BEL', NULL),
	(56, '15000000', 'Брянская область', 'subject', 'RU-BRY', NULL),
	(57, '17000000', 'Владимирская область', 'subject', 'RU-VLA', NULL),
	(58, '20000000', 'Воронежская область', 'subject', 'RU-VOR', NULL),
	(59, '24000000', 'Ивановская область', 'subject', 'RU-IVA', NULL),
	(60, '29000000', 'Калужская область', 'subject', 'RU-KLU', NULL),
	(61, '34000000', 'Костромская область', 'subject', 'RU-KOS', NULL),
	(62, '38000000', 'Курская область', 'subject', 'RU-KRS', NULL),
	(63, '42000000', 'Липецкая область', 'subject', 'RU-LIP', NULL),
	(64, '46000000', 'Московская область', 'subject', 'RU-MOS', NULL),
	(65, '54000000', 'Орловская область', 'subject', 'RU-ORL', NULL),
	(66, '61000000', 'Рязанская область', 'subject', 'RU-RYA', NULL),
	(67, '66000000', 'Смоленская область', 'subject', 'RU-SMO', NULL),
	(68, '68000000', 'Тамбовская область', 'subject', 'RU-TAM', NULL),
	(69, '28000000', 'Тверская область', 'subject', 'RU-TVE', NULL),
	(70, '70000000', 'Тульская область', 'subject', 'RU-TUL', NULL),
	(71, '78000000', 'Ярославская область', 'subject', 'RU-YAR', NULL),
	(72, '45000000', 'г. Москва', 'subject', 'RU-MOW', NULL),
	(73, '86000000', 'Республика Карелия', 'subject', 'RU-KR', NULL),
	(74, '87000000', 'Республика Коми', 'subject', 'RU-KO', NULL),
	(75, '11000000', 'Архангельская область', 'subject', 'RU-ARK', NULL),
	(76, '19000000', 'Вологодская область', 'subject', 'RU-VLG', NULL),
	(77, '27000000', 'Калининградская область', 'subject', 'RU-KGD', NULL),
	(78, '41000000', 'Ленинградская область', 'subject', 'RU-LEN', NULL),
	(79, '47000000', 'Мурманская область', 'subject', 'RU-MUR', NULL),
	(80, '49000000', 'Новгородская область', 'subject', 'RU-NGR', NULL),
	(81, '58000000', 'Псковская область', 'subject', 'RU-PSK', NULL),
	(82, '40000000', 'г. Санкт-Петербург', 'subject', 'RU-SPE', NULL),
	(83, '79000000', 'Республика Адыгея', 'subject', 'RU-AD', NULL),
	(84, '85000000', 'Республика Калмыкия', 'subject', 'RU-KL', NULL),
	(85, '03000000', 'Краснодарский край', 'subject', 'RU-KDA', NULL),
	(86, '12000000', 'Астраханская область', 'subject', 'RU-AST', NULL),
	(87, '18000000', 'Волгоградская область', 'subject', 'RU-VGG', NULL),
	(88, '60000000', 'Ростовская область', 'subject', 'RU-ROS', NULL),
	(89, '82000000', 'Республика Дагестан', 'subject', 'RU-DA', NULL),
	(90, '26000000', 'Республика Ингушетия', 'subject', 'RU-IN', NULL),
	(91, '83000000', 'Кабардино-Балкарская Республика', 'subject', 'RU-KB', NULL),
	(92, '91000000', 'Карачаево-Черкесская Республика', 'subject', 'RU-KC', NULL),
	(93, '90000000', 'Республика Северная Осетия - Алания', 'subject', 'RU-SE', NULL),
	(94, '96000000', 'Чеченская Республика', 'subject', 'RU-CE', NULL),
	(95, '07000000', 'Ставропольский край', 'subject', 'RU-STA', NULL),
	(96, '80000000', 'Республика Башкортостан', 'subject', 'RU-BA', NULL),
	(97, '88000000', 'Республика Марий Эл', 'subject', 'RU-ME', NULL),
	(98, '89000000', 'Республика Мордовия', 'subject', 'RU-MO', NULL),
	(99, '92000000', 'Республика Татарстан', 'subject', 'RU-TA', NULL),
	(100, '94000000', 'Удмуртская Республика', 'subject', 'RU-UD', NULL),
	(101, '97000000', 'Чувашская Республика', 'subject', 'RU-CU', NULL),
	(102, '57000000', 'Пермский край', 'subject', 'RU-PER', NULL),
	(103, '33000000', 'Кировская область', 'subject', 'RU-KIR', NULL),
	(104, '22000000', 'Нижегородская область', 'subject', 'RU-NIZ', NULL),
	(105, '53000000', 'Оренбургская область', 'subject', 'RU-ORE', NULL),
	(106, '56000000', 'Пензенская область', 'subject', 'RU-PNZ', NULL),
	(107, '36000000', 'Самарская область', 'subject', 'RU-SAM', NULL),
	(108, '63000000', 'Саратовская область', 'subject', 'RU-SAR', NULL),
	(109, '73000000', 'Ульяновская область', 'subject', 'RU-ULY', NULL),
	(110, '37000000', 'Курганская область', 'subject', 'RU-KGN', NULL),
	(111, '65000000', 'Свердловская область', 'subject', 'RU-SVE', NULL),
	(112, '71000000', 'Тюменская область', 'subject', 'RU-TYU', NULL),
	(113, '75000000', 'Челябинская область', 'subject', 'RU-CHE', NULL),
	(114, '84000000', 'Республика Алтай', 'subject', 'RU-AL', NULL),
	(115, '93000000', 'Республика Тыва', 'subject', 'RU-TY', NULL),
	(116, '95000000', 'Республика Хакасия', 'subject', 'RU-KK', NULL),
	(117, '01000000', 'Алтайский край', 'subject', 'RU-ALT', NULL),
	(118, '04000000', 'Красноярский край', 'subject', 'RU-KYA', NULL),
	(119, '25000000', 'Иркутская область', 'subject', 'RU-IRK', NULL),
	(120, '32000000', 'Кемеровская область', 'subject', 'RU-KEM', NULL),
	(121, '50000000', 'Новосибирская область', 'subject', 'RU-NVS', NULL),
	(122, '52000000', 'Омская область', 'subject', 'RU-OMS', NULL),
	(123, '69000000', 'Томская область', 'subject', 'RU-TOM', NULL),
	(124, '81000000', 'Республика Бурятия', 'subject', 'RU-BU', NULL),
	(125, '98000000', 'Республика Саха (Якутия)', 'subject', 'RU-SA', NULL),
	(126, '76000000', 'Забайкальский край', 'subject', 'RU-ZAB', NULL),
	(127, '30000000', 'Камчатский край', 'subject', 'RU-KAM', NULL),
	(128, '05000000', 'Приморский край', 'subject', 'RU-PRI', NULL),
	(129, '08000000', 'Хабаровский край', 'subject', 'RU-KHA', NULL),
	(130, '10000000', 'Амурская область', 'subject', 'RU-AMU', NULL),
	(131, '44000000', 'Магаданская область', 'subject', 'RU-MAG', NULL),
	(132, '64000000', 'Сахалинская область', 'subject', 'RU-SAK', NULL),
	(133, '99000000', 'Еврейская автономная область', 'subject', 'RU-YEV', NULL),
	(134, '77000000', 'Чукотский автономный округ', 'subject', 'RU-CHU', NULL),
	(135, '11800000', 'Ненецкий автономный округ', 'subject', 'RU-NEN', NULL),
	(136, '71800000', 'Ханты-Мансийский автономный округ - Югра', 'subject', 'RU-KHM', NULL),
	(137, '71900000', 'Ямало-Ненецкий автономный округ', 'subject', 'RU-YAN', NULL),
	(138, '11001000', 'Архангельская область без автономного округа', 'part', '', NULL),
	(139, '71001000', 'Тюменская область без автономных округов', 'part', '', NULL),
	(140, '57100000', 'Коми-Пермяцкий автономный округ', 'subject', '', NULL),
	(141, '04100000', 'Таймырский (Долгано-Ненецкий) автономный округ', 'subject', '', NULL),
	(142, '04130000', 'Эвенкийский автономный округ', 'subject', '', NULL),
	(143, '30100000', 'Корякский автономный округ', 'subject', '', NULL),
	(144, '25100000', 'Усть-Ордынский Бурятский автономный округ', 'subject', '', NULL),
	(145, '76100000', 'Агинский Бурятский автономный округ', 'subject', '', NULL),
	(146, '35000000', 'Республика Крым', 'subject', 'UA-43', NULL),
	(147, '67000000', 'г. Севастополь', 'subject', 'UA-40', NULL),
	(148, '21000000', 'Донецкая Народная Республика', 'subject', 'UA-14', NULL),
	(149, '43000000', 'Луганская Народная Республика', 'subject', 'UA-09', NULL),
	(150, '23000000', 'Запорожская область', 'subject', 'UA-23', NULL),
	(151, '74000000', 'Херсонская область', 'subject', 'UA-65', NULL),
	(152, 'US', 'United States', 'country', 'US', NULL),
	(153, 'US-AL', 'Alabama', 'state', 'US-AL', NULL),
	(154, 'US-AK', 'Alaska', 'state', 'US-AK', NULL),
	(155, 'US-AZ', 'Arizona', 'state', 'US-AZ', NULL),
	(156, 'US-AR', 'Arkansas', 'state', 'US-AR', NULL),
	(157, 'US-CA', 'California', 'state', 'US-CA', NULL),
	(158, 'US-CO', 'Colorado', 'state', 'US-CO', NULL),
	(159, 'US-CT', 'Connecticut', 'state', 'US-CT', NULL),
	(160, 'US-DE', 'Delaware', 'state', 'US-DE', NULL),
	(161, 'US-FL', 'Florida', 'state', 'US-FL', NULL),
	(162, 'US-GA', 'Georgia', 'state', 'US-GA', NULL),
	(163, 'US-HI', 'Hawaii', 'state', 'US-HI', NULL),
	(164, 'US-ID', 'Idaho', 'state', 'US-ID', NULL),
	(165, 'US-IL', 'Illinois', 'state', 'US-IL', NULL),
	(166, 'US-IN', 'Indiana', 'state', 'US-IN', NULL),
	(167, 'US-IA', 'Iowa', 'state', 'US-IA', NULL),
	(168, 'US-KS', 'Kansas', 'state', 'US-KS', NULL),
	(169, 'US-KY', 'Kentucky', 'state', 'US-KY', NULL),
	(170, 'US-LA', 'Louisiana', 'state', 'US-LA', NULL),
	(171, 'US-ME', 'Maine', 'state', 'US-ME', NULL),
	(172, 'US-MD', 'Maryland', 'state', 'US-MD', NULL),
	(173, 'US-MA', 'Massachusetts', 'state', 'US-MA', NULL),
	(174, 'US-MI', 'Michigan', 'state', 'US-MI', NULL),
	(175, 'US-MN', 'Minnesota', 'state', 'US-MN', NULL),
	(176, 'US-MS', 'Mississippi', 'state', 'US-MS', NULL),
	(177, 'US-MO', 'Missouri', 'state', 'US-MO', NULL),
	(178, 'US-MT', 'Montana', 'state', 'US-MT', NULL),
	(179, 'US-NE', 'Nebraska', 'state', 'US-NE', NULL),
	(180, 'US-NV', 'Nevada', 'state', 'US-NV', NULL),
	(181, 'US-NH', 'New Hampshire', 'state', 'US-NH', NULL),
	(182, 'US-NJ', 'New Jersey', 'state', 'US-NJ', NULL),
	(183, 'US-NM', 'New Mexico', 'state', 'US-NM', NULL),
	(184, 'US-NY', 'New York', 'state', 'US-NY', NULL),
	(185, 'US-NC', 'North Carolina', 'state', 'US-NC', NULL),
	(186, 'US-ND', 'North Dakota', 'state', 'US-ND', NULL),
	(187, 'US-OH', 'Ohio', 'state', 'US-OH', NULL),
	(188, 'US-OK', 'Oklahoma', 'state', 'US-OK', NULL),
	(189, 'US-OR', 'Oregon', 'state', 'US-OR', NULL),
	(190, 'US-PA', 'Pennsylvania', 'state', 'US-PA', NULL),
	(191, 'US-RI', 'Rhode Island', 'state', 'US-RI', NULL),
	(192, 'US-SC', 'South Carolina', 'state', 'US-SC', NULL),
	(193, 'US-SD', 'South Dakota', 'state', 'US-SD', NULL),
	(194, 'US-TN', 'Tennessee', 'state', 'US-TN', NULL),
	(195, 'US-TX', 'Texas', 'state', 'US-TX', NULL),
	(196, 'US-UT', 'Utah', 'state', 'US-UT', NULL),
	(197, 'US-VT', 'Vermont', 'state', 'US-VT', NULL),
	(198, 'US-VA', 'Virginia', 'state', 'US-VA', NULL),
	(199, 'US-WA', 'Washington', 'state', 'US-WA', NULL),
	(200, 'US-WV', 'West Virginia', 'state', 'US-WV', NULL),
	(201, 'US-WI', 'Wisconsin', 'state', 'US-WI', NULL),
	(202, 'US-WY', 'Wyoming', 'state', 'US-WY', NULL),
	(203, 'US-DC', 'District of Columbia', 'district', 'US-DC', NULL),
	(204, 'US-PR', 'Puerto Rico', 'territory', 'US-PR', NULL),
	(205, 'WORLD', 'World', 'world', '', NULL),
	(206, 'EU', 'European Union', 'union', '', NULL),
	(207, 'AD', 'Andorra', 'country', 'AD', NULL),
	(208, 'AE', 'United Arab Emirates', 'country', 'AE', NULL),
	(209, 'AF', 'Afghanistan', 'country', 'AF', NULL),
	(210, 'AG', 'Antigua and Barbuda', 'country', 'AG', NULL),
	(211, 'AI', 'Anguilla', 'country', 'AI', NULL),
	(212, 'AL', 'Albania', 'country', 'AL', NULL),
	(213, 'AM', 'Armenia', 'country', 'AM', NULL),
	(214, 'AO', 'Angola', 'country', 'AO', NULL),
	(215, 'AR', 'Argentina', 'country', 'AR', NULL),
	(216, 'AS', 'American Samoa', 'country', 'AS', NULL),
	(217, 'AT', 'Austria', 'country', 'AT', NULL),
	(218, 'AU', 'Australia', 'country', 'AU', NULL),
	(219, 'AW', 'Aruba', 'country', 'AW', NULL),
	(220, 'AX', 'Åland Islands', 'country', 'AX', NULL),
	(221, 'AZ', 'Azerbaijan', 'country', 'AZ', NULL),
	(222, 'BA', 'Bosnia and Herzegovina', 'country', 'BA', NULL),
	(223, 'BB', 'Barbados', 'country', 'BB', NULL),
	(224, 'BD', 'Bangladesh', 'country', 'BD', NULL),
	(225, 'BE', 'Belgium', 'country', 'BE', NULL),
	(226, 'BF', 'Burkina Faso', 'country', 'BF', NULL),
	(227, 'BG', 'Bulgaria', 'country', 'BG', NULL),
	(228, 'BH', 'Bahrain', 'country', 'BH', NULL),
	(229, 'BI', 'Burundi', 'country', 'BI', NULL),
	(230, 'BJ', 'Benin', 'country', 'BJ', NULL),
	(231, 'BL', 'Saint Barthélemy', 'country', 'BL', NULL),
	(232, 'BM', 'Bermuda', 'country', 'BM', NULL),
	(233, 'BN', 'Brunei', 'country', 'BN', NULL),
	(234, 'BO', 'Bolivia', 'country', 'BO', NULL),
	(235, 'BQ', 'Caribbean Netherlands', 'country', 'BQ', NULL),
	(236, 'BR', 'Brazil', 'country', 'BR', NULL),
	(237, 'BS', 'Bahamas', 'country', 'BS', NULL),
	(238, 'BT', 'Bhutan', 'country', 'BT', NULL),
	(239, 'BW', 'Botswana', 'country', 'BW', NULL),
	(240, 'BZ', 'Belize', 'country', 'BZ', NULL),
	(241, 'CC', 'Cocos (Keeling) Islands', 'country', 'CC', NULL),
	(242, 'CD', 'Democratic Republic of the Congo', 'country', 'CD', NULL),
	(243, 'CF', 'Central African Republic', 'country', 'CF', NULL),
	(244, 'CG', 'Republic of the Congo', 'country', 'CG', NULL),
	(245, 'CH', 'Switzerland', 'country', 'CH', NULL),
	(246, 'CI', 'Côte d''Ivoire', 'country', 'CI', NULL),
	(247, 'CK', 'Cook Islands', 'country', 'CK', NULL),
	(248, 'CL', 'Chile', 'country', 'CL', NULL),
	(249, 'CM', 'Cameroon', 'country', 'CM', NULL),
	(250, 'CN', 'China', 'country', 'CN', NULL),
	(251, 'CO', 'Colombia', 'country', 'CO', NULL),
	(252, 'CR', 'Costa Rica', 'country', 'CR', NULL),
	(253, 'CU', 'Cuba', 'country', 'CU', NULL),
	(254, 'CV', 'Cabo Verde', 'country', 'CV', NULL),
	(255, 'CW', 'Curaçao', 'country', 'CW', NULL),
	(256, 'CX', 'Christmas Island', 'country', 'CX', NULL),
	(257, 'CY', 'Cyprus', 'country', 'CY', NULL),
	(258, 'CZ', 'Czechia', 'country', 'CZ', NULL),
	(259, 'DE', 'Germany', 'country', 'DE', NULL),
	(260, 'DJ', 'Djibouti', 'country', 'DJ', NULL),
	(261, 'DK', 'Denmark', 'country', 'DK', NULL),
	(262, 'DM', 'Dominica', 'country', 'DM', NULL),
	(263, 'DO', 'Dominican Republic', 'country', 'DO', NULL),
	(264, 'DZ', 'Algeria', 'country', 'DZ', NULL),
	(265, 'EC', 'Ecuador', 'country', 'EC', NULL),
	(266, 'EE', 'Estonia', 'country', 'EE', NULL),
	(267, 'EG', 'Egypt', 'country', 'EG', NULL),
	(268, 'EH', 'Western Sahara', 'country', 'EH', NULL),
	(269, 'ER', 'Eritrea', 'country', 'ER', NULL),
	(270, 'ES', 'Spain', 'country', 'ES', NULL),
	(271, 'ET', 'Ethiopia', 'country', 'ET', NULL),
	(272, 'FI', 'Finland', 'country', 'FI', NULL),
	(273, 'FJ', 'Fiji', 'country', 'FJ', NULL),
	(274, 'FK', 'Falkland Islands', 'country', 'FK', NULL),
	(275, 'FM', 'Micronesia', 'country', 'FM', NULL),
	(276, 'FO', 'Faroe Islands', 'country', 'FO', NULL),
	(277, 'FR', 'France', 'country', 'FR', NULL),
	(278, 'GA', 'Gabon', 'country', 'GA', NULL),
	(279, 'GB', 'United Kingdom', 'country', 'GB', NULL),
	(280, 'GD', 'Grenada', 'country', 'GD', NULL),
	(281, 'GE', 'Georgia', 'country', 'GE', NULL),
	(282, 'GF', 'French Guiana', 'country', 'GF', NULL),
	(283, 'GG', 'Guernsey', 'country', 'GG', NULL),
	(284, 'GH', 'Ghana', 'country', 'GH', NULL),
	(285, 'GI', 'Gibraltar', 'country', 'GI', NULL),
	(286, 'GL', 'Greenland', 'country', 'GL', NULL),
	(287, 'GM', 'Gambia', 'country', 'GM', NULL),
	(288, 'GN', 'Guinea', 'country', 'GN', NULL),
	(289, 'GP', 'Guadeloupe', 'country', 'GP', NULL),
	(290, 'GQ', 'Equatorial Guinea', 'country', 'GQ', NULL),
	(291, 'GR', 'Greece', 'country', 'GR', NULL),
	(292, 'GT', 'Guatemala', 'country', 'GT', NULL),
	(293, 'GU', 'Guam', 'country', 'GU', NULL),
	(294, 'GW', 'Guinea-Bissau', 'country', 'GW', NULL),
	(295, 'GY', 'Guyana', 'country', 'GY', NULL),
	(296, 'HK', 'Hong Kong', 'country', 'HK', NULL),
	(297, 'HN', 'Honduras', 'country', 'HN', NULL),
	(298, 'HR', 'Croatia', 'country', 'HR', NULL),
	(299, 'HT', 'Haiti', 'country', 'HT', NULL),
	(300, 'HU', 'Hungary', 'country', 'HU', NULL),
	(301, 'ID', 'Indonesia', 'country', 'ID', NULL),
	(302, 'IE', 'Ireland', 'country', 'IE', NULL),
	(303, 'IL', 'Israel', 'country', 'IL', NULL),
	(304, 'IM', 'Isle of Man', 'country', 'IM', NULL),
	(305, 'IN', 'India', 'country', 'IN', NULL),
	(306, 'IQ', 'Iraq', 'country', 'IQ', NULL),
	(307, 'IR', 'Iran', 'country', 'IR', NULL),
	(308, 'IS', 'Iceland', 'country', 'IS', NULL),
	(309, 'IT', 'Italy', 'country', 'IT', NULL),
	(310, 'JE', 'Jersey', 'country', 'JE', NULL),
	(311, 'JM', 'Jamaica', 'country', 'JM', NULL),
	(312, 'JO', 'Jordan', 'country', 'JO', NULL),
	(313, 'JP', 'Japan', 'country', 'JP', NULL),
	(314, 'KE', 'Kenya', 'country', 'KE', NULL),
	(315, 'KG', 'Kyrgyzstan', 'country', 'KG', NULL),
	(316, 'KH', 'Cambodia', 'country', 'KH', NULL),
	(317, 'KI', 'Kiribati', 'country', 'KI', NULL),
	(318, 'KM', 'Comoros', 'country', 'KM', NULL),
	(319, 'KN', 'Saint Kitts and Nevis', 'country', 'KN', NULL),
	(320, 'KP', 'North Korea', 'country', 'KP', NULL),
	(321, 'KR', 'South Korea', 'country', 'KR', NULL),
	(322, 'KW', 'Kuwait', 'country', 'KW', NULL),
	(323, 'KY', 'Cayman Islands', 'country', 'KY', NULL),
	(324, 'LA', 'Laos', 'country', 'LA', NULL),
	(325, 'LB', 'Lebanon', 'country', 'LB', NULL),
	(326, 'LC', 'Saint Lucia', 'country', 'LC', NULL),
	(327, 'LI', 'Liechtenstein', 'country', 'LI', NULL),
	(328, 'LK', 'Sri Lanka', 'country', 'LK', NULL),
	(329, 'LR', 'Liberia', 'country', 'LR', NULL),
	(330, 'LS', 'Lesotho', 'country', 'LS', NULL),
	(331, 'LT', 'Lithuania', 'country', 'LT', NULL),
	(332, 'LU', 'Luxembourg', 'country', 'LU', NULL),
	(333, 'LV', 'Latvia', 'country', 'LV', NULL),
	(334, 'LY', 'Libya', 'country', 'LY', NULL),
	(335, 'MA', 'Morocco', 'country', 'MA', NULL),
	(336, 'MC', 'Monaco', 'country', 'MC', NULL),
	(337, 'MD', 'Moldova', 'country', 'MD', NULL),
	(338, 'ME', 'Montenegro', 'country', 'ME', NULL),
	(339, 'MF', 'Saint Martin', 'country', 'MF', NULL),
	(340, 'MG', 'Madagascar', 'country', 'MG', NULL),
	(341, 'MH', 'Marshall Islands', 'country', 'MH', NULL),
	(342, 'MK', 'North Macedonia', 'country', 'MK', NULL),
	(343, 'ML', 'Mali', 'country', 'ML', NULL),
	(344, 'MM', 'Myanmar', 'country', 'MM', NULL),
	(345, 'MN', 'Mongolia', 'country', 'MN', NULL),
	(346, 'MO', 'Macao', 'country', 'MO', NULL),
	(347, 'MP', 'Northern Mariana Islands', 'country', 'MP', NULL),
	(348, 'MQ', 'Martinique', 'country', 'MQ', NULL),
	(349, 'MR', 'Mauritania', 'country', 'MR', NULL),
	(350, 'MS', 'Montserrat', 'country', 'MS', NULL),
	(351, 'MT', 'Malta', 'country', 'MT', NULL),
	(352, 'MU', 'Mauritius', 'country', 'MU', NULL),
	(353, 'MV', 'Maldives', 'country', 'MV', NULL),
	(354, 'MW', 'Malawi', 'country', 'MW', NULL),
	(355, 'MX', 'Mexico', 'country', 'MX', NULL),
	(356, 'MY', 'Malaysia', 'country', 'MY', NULL),
	(357, 'MZ', 'Mozambique', 'country', 'MZ', NULL),
	(358, 'NA', 'Namibia', 'country', 'NA', NULL),
	(359, 'NC', 'New Caledonia', 'country', 'NC', NULL),
	(360, 'NE', 'Niger', 'country', 'NE', NULL),
	(361, 'NF', 'Norfolk Island', 'country', 'NF', NULL),
	(362, 'NG', 'Nigeria', 'country', 'NG', NULL),
	(363, 'NI', 'Nicaragua', 'country', 'NI', NULL),
	(364, 'NL', 'Netherlands', 'country', 'NL', NULL),
	(365, 'NO', 'Norway', 'country', 'NO', NULL),
	(366, 'NP', 'Nepal', 'country', 'NP', NULL),
	(367, 'NR', 'Nauru', 'country', 'NR', NULL),
	(368, 'NU', 'Niue', 'country', 'NU', NULL),
	(369, 'NZ', 'New Zealand', 'country', 'NZ', NULL),
	(370, 'OM', 'Oman', 'country', 'OM', NULL),
	(371, 'PA', 'Panama', 'country', 'PA', NULL),
	(372, 'PE', 'Peru', 'country', 'PE', NULL),
	(373, 'PF', 'French Polynesia', 'country', 'PF', NULL),
	(374, 'PG', 'Papua New Guinea', 'country', 'PG', NULL),
	(375, 'PH', 'Philippines', 'country', 'PH', NULL),
	(376, 'PK', 'Pakistan', 'country', 'PK', NULL),
	(377, 'PL', 'Poland', 'country', 'PL', NULL),
	(378, 'PM', 'Saint Pierre and Miquelon', 'country', 'PM', NULL),
	(379, 'PN', 'Pitcairn Islands', 'country', 'PN', NULL),
	(380, 'PS', 'Palestine', 'country', 'PS', NULL),
	(381, 'PT', 'Portugal', 'country', 'PT', NULL),
	(382, 'PW', 'Palau', 'country', 'PW', NULL),
	(383, 'PY', 'Paraguay', 'country', 'PY', NULL),
	(384, 'QA', 'Qatar', 'country', 'QA', NULL),
	(385, 'RE', 'Réunion', 'country', 'RE', NULL),
	(386, 'RO', 'Romania', 'country', 'RO', NULL),
	(387, 'RS', 'Serbia', 'country', 'RS', NULL),
	(388, 'RW', 'Rwanda', 'country', 'RW', NULL),
	(389, 'SA', 'Saudi Arabia', 'country', 'SA', NULL),
	(390, 'SB', 'Solomon Islands', 'country', 'SB', NULL),
	(391, 'SC', 'Seychelles', 'country', 'SC', NULL),
	(392, 'SD', 'Sudan', 'country', 'SD', NULL),
	(393, 'SE', 'Sweden', 'country', 'SE', NULL),
	(394, 'SG', 'Singapore', 'country', 'SG', NULL),
	(395, 'SH', 'Saint Helena, Ascension and Tristan da Cunha', 'country', 'SH', NULL),
	(396, 'SI', 'Slovenia', 'country', 'SI', NULL),
	(397, 'SJ', 'Svalbard and Jan Mayen', 'country', 'SJ', NULL),
	(398, 'SK', 'Slovakia', 'country', 'SK', NULL),
	(399, 'SL', 'Sierra Leone', 'country', 'SL', NULL),
	(400, 'SM', 'San Marino', 'country', 'SM', NULL),
	(401, 'SN', 'Senegal', 'country', 'SN', NULL),
	(402, 'SO', 'Somalia', 'country', 'SO', NULL),
	(403, 'SR', 'Suriname', 'country', 'SR', NULL),
	(404, 'SS', 'South Sudan', 'country', 'SS', NULL),
	(405, 'ST', 'São Tomé and Príncipe', 'country', 'ST', NULL),
	(406, 'SV', 'El Salvador', 'country', 'SV', NULL),
	(407, 'SX', 'Sint Maarten', 'country', 'SX', NULL),
	(408, 'SY', 'Syria', 'country', 'SY', NULL),
	(409, 'SZ', 'Eswatini', 'country', 'SZ', NULL),
	(410, 'TC', 'Turks and Caicos Islands', 'country', 'TC', NULL),
	(411, 'TD', 'Chad', 'country', 'TD', NULL),
	(412, 'TG', 'Togo', 'country', 'TG', NULL),
	(413, 'TH', 'Thailand', 'country', 'TH', NULL),
	(414, 'TJ', 'Tajikistan', 'country', 'TJ', NULL),
	(415, 'TK', 'Tokelau', 'country', 'TK', NULL),
	(416, 'TL', 'Timor-Leste', 'country', 'TL', NULL),
	(417, 'TM', 'Turkmenistan', 'country', 'TM', NULL),
	(418, 'TN', 'Tunisia', 'country', 'TN', NULL),
	(419, 'TO', 'Tonga', 'country', 'TO', NULL),
	(420, 'TR', 'Türkiye', 'country', 'TR', NULL),
	(421, 'TT', 'Trinidad and Tobago', 'country', 'TT', NULL),
	(422, 'TV', 'Tuvalu', 'country', 'TV', NULL),
	(423, 'TW', 'Taiwan', 'country', 'TW', NULL),
	(424, 'TZ', 'Tanzania', 'country', 'TZ', NULL),
	(425, 'UA', 'Ukraine', 'country', 'UA', NULL),
	(426, 'UG', 'Uganda', 'country', 'UG', NULL),
	(427, 'UY', 'Uruguay', 'country', 'UY', NULL),
	(428, 'UZ', 'Uzbekistan', 'country', 'UZ', NULL),
	(429, 'VA', 'Vatican City', 'country', 'VA', NULL),
	(430, 'VC', 'Saint Vincent and Grenadines', 'country', 'VC', NULL),
	(431, 'VE', 'Venezuela', 'country', 'VE', NULL),
	(432, 'VG', 'British Virgin Islands', 'country', 'VG', NULL),
	(433, 'VI', 'U.S. Virgin Islands', 'country', 'VI', NULL),
	(434, 'VN', 'Vietnam', 'country', 'VN', NULL),
	(435, 'VU', 'Vanuatu', 'country', 'VU', NULL),
	(436, 'WF', 'Wallis and Futuna', 'country', 'WF', NULL),
	(437, 'WS', 'Samoa', 'country', 'WS', NULL),
	(438, 'YE', 'Yemen', 'country', 'YE', NULL),
	(439, 'YT', 'Mayotte', 'country', 'YT', NULL),
	(440, 'ZA', 'South Africa', 'country', 'ZA', NULL),
	(441, 'ZM', 'Zambia', 'country', 'ZM', NULL),
	(442, 'ZW', 'Zimbabwe', 'country', 'ZW', NULL),
	(443, '03000000-TBC4C3290', 'г. Анапа', 'provisional town', '', NULL),
	(444, '03000000-DA75B0DEB', 'Абинский район', 'provisional district', '', NULL),
	(445, '03000000-DA2A3248F', 'Динской район', 'provisional district', '', NULL);
ALTER TABLE ONLY public.alembic_version
    ADD CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num);
ALTER TABLE ONLY public.applied_mapping
    ADD CONSTRAINT pk_applied_mapping PRIMARY KEY (id);
ALTER TABLE ONLY public.attempts
    ADD CONSTRAINT pk_attempts PRIMARY KEY (report);
ALTER TABLE ONLY public.bindings
    ADD CONSTRAINT pk_bindings PRIMARY KEY (leaf_id);
ALTER TABLE ONLY public.conversions
    ADD CONSTRAINT pk_conversions PRIMARY KEY (factor, printed);
ALTER TABLE ONLY public.facts
    ADD CONSTRAINT pk_facts PRIMARY KEY (leaf_id, ordinal);
ALTER TABLE ONLY public.findings
    ADD CONSTRAINT pk_findings PRIMARY KEY (id);
ALTER TABLE ONLY public.ignored_cells
    ADD CONSTRAINT pk_ignored_cells PRIMARY KEY (load_id, rule);
ALTER TABLE ONLY public.indicators
    ADD CONSTRAINT pk_indicators PRIMARY KEY (id);
ALTER TABLE ONLY public.leaves
    ADD CONSTRAINT pk_leaves PRIMARY KEY (id);
ALTER TABLE ONLY public.loads
    ADD CONSTRAINT pk_loads PRIMARY KEY (id);
ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT pk_memberships PRIMARY KEY (id);
ALTER TABLE ONLY public.note_set_members
    ADD CONSTRAINT pk_note_set_members PRIMARY KEY (note_set_id, note_id);
ALTER TABLE ONLY public.note_sets
    ADD CONSTRAINT pk_note_sets PRIMARY KEY (id);
ALTER TABLE ONLY public.notes
    ADD CONSTRAINT pk_notes PRIMARY KEY (id);
ALTER TABLE ONLY public.periods
    ADD CONSTRAINT pk_periods PRIMARY KEY (id);
ALTER TABLE ONLY public.printed_tables
    ADD CONSTRAINT pk_printed_tables PRIMARY KEY (id);
ALTER TABLE ONLY public.reports
    ADD CONSTRAINT pk_reports PRIMARY KEY (id);
ALTER TABLE ONLY public.spellings
    ADD CONSTRAINT pk_spellings PRIMARY KEY (load_id, indicator_id);
ALTER TABLE ONLY public.territories
    ADD CONSTRAINT pk_territories PRIMARY KEY (id);
ALTER TABLE ONLY public.fact_keys
    ADD CONSTRAINT uq_fact_keys_leaf_id UNIQUE (leaf_id);
ALTER TABLE ONLY public.fact_keys
    ADD CONSTRAINT uq_fact_keys_note_set_id UNIQUE (note_set_id);
ALTER TABLE ONLY public.fact_keys
    ADD CONSTRAINT uq_fact_keys_period_id UNIQUE (period_id);
ALTER TABLE ONLY public.fact_keys
    ADD CONSTRAINT uq_fact_keys_territory_id UNIQUE (territory_id);
ALTER TABLE ONLY public.indicators
    ADD CONSTRAINT uq_indicators_code UNIQUE (code);
ALTER TABLE ONLY public.periods
    ADD CONSTRAINT uq_periods_code UNIQUE (code, first_day, last_day);
ALTER TABLE ONLY public.reports
    ADD CONSTRAINT uq_reports_current_load_id UNIQUE (current_load_id);
ALTER TABLE ONLY public.reports
    ADD CONSTRAINT uq_reports_name UNIQUE (name);
ALTER TABLE ONLY public.territories
    ADD CONSTRAINT uq_territories_code UNIQUE (code);
CREATE INDEX ix_bindings_indicator_id ON public.bindings USING btree (indicator_id);
CREATE INDEX ix_findings_load_id ON public.findings USING btree (load_id);
CREATE INDEX ix_indicators_parent_id ON public.indicators USING btree (parent_id);
CREATE INDEX ix_leaves_table_id ON public.leaves USING btree (table_id);
CREATE INDEX ix_notes_table_id ON public.notes USING btree (table_id);
CREATE INDEX ix_printed_tables_load_id ON public.printed_tables USING btree (load_id);
CREATE INDEX ix_spellings_indicator_id ON public.spellings USING btree (indicator_id);
CREATE TRIGGER keys_on_delete AFTER DELETE ON public.facts REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.keep_fact_keys();
CREATE TRIGGER keys_on_insert AFTER INSERT ON public.facts REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.keep_fact_keys();
CREATE TRIGGER keys_on_update AFTER UPDATE ON public.facts REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.keep_fact_keys();
ALTER TABLE ONLY public.bindings
    ADD CONSTRAINT fk_bindings_indicator_id FOREIGN KEY (indicator_id) REFERENCES public.indicators(id);
ALTER TABLE ONLY public.bindings
    ADD CONSTRAINT fk_bindings_leaf_id FOREIGN KEY (leaf_id) REFERENCES public.leaves(id);
ALTER TABLE ONLY public.bindings
    ADD CONSTRAINT fk_bindings_territory_id FOREIGN KEY (territory_id) REFERENCES public.territories(id);
ALTER TABLE ONLY public.fact_keys
    ADD CONSTRAINT fk_fact_keys_leaf_id FOREIGN KEY (leaf_id) REFERENCES public.leaves(id);
ALTER TABLE ONLY public.fact_keys
    ADD CONSTRAINT fk_fact_keys_note_set_id FOREIGN KEY (note_set_id) REFERENCES public.note_sets(id);
ALTER TABLE ONLY public.fact_keys
    ADD CONSTRAINT fk_fact_keys_period_id FOREIGN KEY (period_id) REFERENCES public.periods(id);
ALTER TABLE ONLY public.fact_keys
    ADD CONSTRAINT fk_fact_keys_territory_id FOREIGN KEY (territory_id) REFERENCES public.territories(id);
ALTER TABLE ONLY public.findings
    ADD CONSTRAINT fk_findings_load_id FOREIGN KEY (load_id) REFERENCES public.loads(id);
ALTER TABLE ONLY public.ignored_cells
    ADD CONSTRAINT fk_ignored_cells_load_id FOREIGN KEY (load_id) REFERENCES public.loads(id);
ALTER TABLE ONLY public.indicators
    ADD CONSTRAINT fk_indicators_parent_id FOREIGN KEY (parent_id) REFERENCES public.indicators(id);
ALTER TABLE ONLY public.leaves
    ADD CONSTRAINT fk_leaves_table_id FOREIGN KEY (table_id) REFERENCES public.printed_tables(id);
ALTER TABLE ONLY public.loads
    ADD CONSTRAINT fk_loads_replaced_load_id FOREIGN KEY (replaced_load_id) REFERENCES public.loads(id);
ALTER TABLE ONLY public.loads
    ADD CONSTRAINT fk_loads_report_id FOREIGN KEY (report_id) REFERENCES public.reports(id);
ALTER TABLE ONLY public.loads
    ADD CONSTRAINT fk_loads_territory_id FOREIGN KEY (territory_id) REFERENCES public.territories(id);
ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT fk_memberships_parent_id FOREIGN KEY (parent_id) REFERENCES public.territories(id);
ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT fk_memberships_territory_id FOREIGN KEY (territory_id) REFERENCES public.territories(id);
ALTER TABLE ONLY public.note_set_members
    ADD CONSTRAINT fk_note_set_members_note_id FOREIGN KEY (note_id) REFERENCES public.notes(id);
ALTER TABLE ONLY public.note_set_members
    ADD CONSTRAINT fk_note_set_members_note_set_id FOREIGN KEY (note_set_id) REFERENCES public.note_sets(id);
ALTER TABLE ONLY public.notes
    ADD CONSTRAINT fk_notes_table_id FOREIGN KEY (table_id) REFERENCES public.printed_tables(id);
ALTER TABLE ONLY public.printed_tables
    ADD CONSTRAINT fk_printed_tables_load_id FOREIGN KEY (load_id) REFERENCES public.loads(id);
ALTER TABLE ONLY public.reports
    ADD CONSTRAINT fk_reports_current_load_id FOREIGN KEY (current_load_id) REFERENCES public.loads(id);
ALTER TABLE ONLY public.spellings
    ADD CONSTRAINT fk_spellings_indicator_id FOREIGN KEY (indicator_id) REFERENCES public.indicators(id);
ALTER TABLE ONLY public.spellings
    ADD CONSTRAINT fk_spellings_load_id FOREIGN KEY (load_id) REFERENCES public.loads(id);
ALTER TABLE ONLY public.territories
    ADD CONSTRAINT fk_territories_stands_for_id FOREIGN KEY (stands_for_id) REFERENCES public.territories(id);
