BEGIN TRANSACTION;
CREATE TABLE alembic_version (
  version_num VARCHAR(32) NOT NULL, CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0001');
CREATE TABLE applied_mapping (
	id INTEGER NOT NULL, 
	content TEXT NOT NULL, 
	CONSTRAINT pk_applied_mapping PRIMARY KEY (id)
);
INSERT INTO "applied_mapping" VALUES(1,'{"inbox":"Входящие","indicators":[{"code":"FARM","name":"Сельское хозяйство"},{"code":"GRAIN","name":"Зерно","parent":"FARM","unit":"млн т"},{"code":"PEOPLE","name":"Жители"}],"bindings":[{"path":"Валовой сбор зерна","to":"GRAIN"},{"subtree":"Численность жителей","to":"PEOPLE"}],"aliases":[{"name":"Белгородчина","to":"Белгородская область"}]}');
CREATE TABLE attempts (
	report TEXT NOT NULL, 
	file TEXT NOT NULL, 
	attempted_at DATETIME NOT NULL, 
	status TEXT NOT NULL, 
	message TEXT NOT NULL, 
	CONSTRAINT pk_attempts PRIMARY KEY (report)
);
INSERT INTO "attempts" VALUES('scan','/srv/office/scan.pdf','2026-12-21 04:42:44.649041','loaded','');
INSERT INTO "attempts" VALUES('grain-2021','/srv/office/grain-2021.xlsx','2026-12-21 04:42:44.780610','loaded','');
INSERT INTO "attempts" VALUES('districts','/srv/office/districts.xlsx','2026-12-21 04:42:44.936494','loaded','');
INSERT INTO "attempts" VALUES('broken','/srv/office/broken.xlsx','2026-12-21 04:42:45.030380','failed','unsupported format (the content is not recognised); save it as XLSX, XLS, DOCX, DOC, ODT, ODS, PDF, EMF, TIFF, PNG, JPEG, RTF, Excel 2003 XML, MHTML, HTML, CSV or plain text');
INSERT INTO "attempts" VALUES('grain-2020','/srv/office/grain-2020.xlsx','2026-12-21 04:42:48.715093','loaded','');
INSERT INTO "attempts" VALUES('honey','/srv/office/honey.xlsx','2026-12-21 04:42:53.943498','loaded','');
CREATE TABLE bindings (
	leaf_id INTEGER NOT NULL, 
	indicator_id INTEGER NOT NULL, 
	factor DOUBLE NOT NULL, 
	territory_id INTEGER, 
	CONSTRAINT pk_bindings PRIMARY KEY (leaf_id), 
	CONSTRAINT fk_bindings_leaf_id FOREIGN KEY(leaf_id) REFERENCES leaves (id), 
	CONSTRAINT fk_bindings_indicator_id FOREIGN KEY(indicator_id) REFERENCES indicators (id), 
	CONSTRAINT fk_bindings_territory_id FOREIGN KEY(territory_id) REFERENCES territories (id)
);
INSERT INTO "bindings" VALUES(1,6,1.0,NULL);
INSERT INTO "bindings" VALUES(2,7,1.0,NULL);
INSERT INTO "bindings" VALUES(3,8,1.0,NULL);
INSERT INTO "bindings" VALUES(4,9,1.0,NULL);
INSERT INTO "bindings" VALUES(5,2,0.001,55);
INSERT INTO "bindings" VALUES(6,2,0.001,NULL);
INSERT INTO "bindings" VALUES(7,10,1.0,NULL);
INSERT INTO "bindings" VALUES(8,11,1.0,NULL);
INSERT INTO "bindings" VALUES(9,12,1.0,NULL);
INSERT INTO "bindings" VALUES(10,2,0.001,NULL);
INSERT INTO "bindings" VALUES(11,2,0.001,NULL);
INSERT INTO "bindings" VALUES(12,12,1.0,NULL);
CREATE TABLE conversions (
	factor DOUBLE NOT NULL, 
	printed DOUBLE NOT NULL, 
	converted DOUBLE NOT NULL, 
	CONSTRAINT pk_conversions PRIMARY KEY (factor, printed)
)
 WITHOUT ROWID;
INSERT INTO "conversions" VALUES(0.001,10.4,0.0104);
INSERT INTO "conversions" VALUES(0.001,10.5,0.0105);
INSERT INTO "conversions" VALUES(0.001,11.5,0.0115);
INSERT INTO "conversions" VALUES(0.001,11.7,0.0117);
INSERT INTO "conversions" VALUES(0.001,12.5,0.0125);
INSERT INTO "conversions" VALUES(0.001,20.5,0.0205);
INSERT INTO "conversions" VALUES(0.001,22.5,0.0225);
INSERT INTO "conversions" VALUES(0.001,23.5,0.0235);
INSERT INTO "conversions" VALUES(0.001,30.5,0.0305);
INSERT INTO "conversions" VALUES(0.001,31.5,0.0315);
INSERT INTO "conversions" VALUES(0.001,40.5,0.0405);
INSERT INTO "conversions" VALUES(0.001,2250.0,2.25);
CREATE TABLE facts (
	leaf_id INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	territory_id INTEGER, 
	period_id INTEGER, 
	note_set_id INTEGER, 
	value DOUBLE, 
	status TEXT NOT NULL, 
	raw TEXT NOT NULL, 
	place TEXT NOT NULL, 
	cell TEXT NOT NULL, 
	confidence DOUBLE, 
	CONSTRAINT pk_facts PRIMARY KEY (leaf_id, ordinal), 
	CONSTRAINT fk_facts_leaf_id FOREIGN KEY(leaf_id) REFERENCES leaves (id), 
	CONSTRAINT fk_facts_territory_id FOREIGN KEY(territory_id) REFERENCES territories (id), 
	CONSTRAINT fk_facts_period_id FOREIGN KEY(period_id) REFERENCES periods (id), 
	CONSTRAINT fk_facts_note_set_id FOREIGN KEY(note_set_id) REFERENCES note_sets (id)
)
 WITHOUT ROWID;
INSERT INTO "facts" VALUES(1,0,NULL,1,NULL,1204.5,'observed','1 204.5','1','R2C2',0.906);
INSERT INTO "facts" VALUES(1,1,NULL,2,NULL,1310.0,'observed','1 310.0','1','R2C3',0.907);
INSERT INTO "facts" VALUES(1,2,NULL,3,NULL,998.1,'observed','998.1','1','R2C4',0.961);
INSERT INTO "facts" VALUES(2,3,NULL,1,NULL,310.2,'observed','310.2','1','R3C2',0.969);
INSERT INTO "facts" VALUES(2,4,NULL,2,NULL,295.7,'doubtful','295.7','1','R3C3',0.462);
INSERT INTO "facts" VALUES(2,5,NULL,3,NULL,301.4,'observed','301.4','1','R3C4',0.968);
INSERT INTO "facts" VALUES(3,6,NULL,1,NULL,44.0,'observed','44.0','1','R4C2',0.968);
INSERT INTO "facts" VALUES(3,7,NULL,2,NULL,41.9,'observed','41.9','1','R4C3',0.963);
INSERT INTO "facts" VALUES(3,8,NULL,3,NULL,47.3,'observed','47.3','1','R4C4',0.956);
INSERT INTO "facts" VALUES(4,9,NULL,1,NULL,12.6,'observed','12.6','1','R5C2',0.966);
INSERT INTO "facts" VALUES(4,10,NULL,2,NULL,13.1,'observed','13.1','1','R5C3',0.956);
INSERT INTO "facts" VALUES(4,11,NULL,3,NULL,11.8,'observed','11.8','1','R5C4',0.968);
INSERT INTO "facts" VALUES(5,0,NULL,3,NULL,11.7,'observed','11.7','Sheet','B4',NULL);
INSERT INTO "facts" VALUES(5,1,NULL,4,NULL,12.5,'observed','12.5','Sheet','C4',NULL);
INSERT INTO "facts" VALUES(6,2,56,3,NULL,2250.0,'observed','2250','Sheet','B5',NULL);
INSERT INTO "facts" VALUES(6,3,56,4,1,23.5,'observed','23,5*','Sheet','C5',NULL);
INSERT INTO "facts" VALUES(6,4,62,3,NULL,31.5,'observed','31.5','Sheet','B6',NULL);
INSERT INTO "facts" VALUES(6,5,62,4,NULL,NULL,'absent','-','Sheet','C6',NULL);
INSERT INTO "facts" VALUES(6,6,70,3,NULL,40.5,'observed','40.5','Sheet','B7',NULL);
INSERT INTO "facts" VALUES(7,0,85,3,NULL,900.0,'observed','900','Sheet','B3',NULL);
INSERT INTO "facts" VALUES(7,1,443,3,NULL,400.0,'observed','400','Sheet','B4',NULL);
INSERT INTO "facts" VALUES(7,2,444,3,NULL,300.0,'observed','300','Sheet','B5',NULL);
INSERT INTO "facts" VALUES(7,3,445,3,NULL,200.0,'observed','200','Sheet','B6',NULL);
INSERT INTO "facts" VALUES(8,4,85,3,NULL,1000.0,'observed','1000','Sheet','C3',NULL);
INSERT INTO "facts" VALUES(8,5,443,3,NULL,450.0,'observed','450','Sheet','C4',NULL);
INSERT INTO "facts" VALUES(8,6,444,3,NULL,320.0,'observed','320','Sheet','C5',NULL);
INSERT INTO "facts" VALUES(8,7,445,3,NULL,230.0,'observed','230','Sheet','C6',NULL);
INSERT INTO "facts" VALUES(9,0,195,2,NULL,7560.0,'observed','7560','Sheet','B3',NULL);
INSERT INTO "facts" VALUES(9,1,187,2,NULL,1005.0,'observed','1005','Sheet','B4',NULL);
INSERT INTO "facts" VALUES(10,0,55,2,NULL,10.4,'observed','10.4','Sheet','B4',NULL);
INSERT INTO "facts" VALUES(10,1,55,3,NULL,11.5,'observed','11.5','Sheet','C4',NULL);
INSERT INTO "facts" VALUES(10,2,56,2,NULL,20.5,'observed','20.5','Sheet','B5',NULL);
INSERT INTO "facts" VALUES(10,3,56,3,2,22.5,'observed','21.5','Sheet','C5',NULL);
INSERT INTO "facts" VALUES(10,4,62,2,NULL,30.5,'observed','30.5','Sheet','B6',NULL);
INSERT INTO "facts" VALUES(10,5,62,3,NULL,NULL,'no_data','…','Sheet','C6',NULL);
INSERT INTO "facts" VALUES(11,0,55,2,NULL,10.5,'observed','10.5','Sheet','B4',NULL);
INSERT INTO "facts" VALUES(11,1,55,3,NULL,11.5,'observed','11.5','Sheet','C4',NULL);
INSERT INTO "facts" VALUES(11,2,56,2,NULL,20.5,'observed','20.5','Sheet','B5',NULL);
INSERT INTO "facts" VALUES(11,3,56,3,3,22.5,'observed','21.5','Sheet','C5',NULL);
INSERT INTO "facts" VALUES(11,4,62,2,NULL,30.5,'observed','30.5','Sheet','B6',NULL);
INSERT INTO "facts" VALUES(11,5,62,3,NULL,NULL,'no_data','…','Sheet','C6',NULL);
INSERT INTO "facts" VALUES(12,0,195,2,NULL,7560.0,'observed','7560','Sheet','B3',NULL);
INSERT INTO "facts" VALUES(12,1,187,2,NULL,1005.0,'observed','1005','Sheet','B4',NULL);
CREATE TABLE findings (
	id INTEGER NOT NULL, 
	load_id INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	severity TEXT NOT NULL, 
	place TEXT NOT NULL, 
	cell TEXT NOT NULL, 
	message TEXT NOT NULL, 
	CONSTRAINT pk_findings PRIMARY KEY (id), 
	CONSTRAINT fk_findings_load_id FOREIGN KEY(load_id) REFERENCES loads (id)
);
INSERT INTO "findings" VALUES(1,1,'no-territory','warning','1','R2C2','12 values: no header or title gives the territory; name the report''s own with --territory');
INSERT INTO "findings" VALUES(2,1,'doubtful-value','warning','1','R3C3','''295.7'' may be misread; compare it with the scan in `statload review`');
INSERT INTO "findings" VALUES(3,2,'unreadable-cell','warning','Sheet','C7','''12 или 13'' is not stored: it is neither a number nor a known sign');
INSERT INTO "findings" VALUES(4,2,'unknown-territory','warning','Sheet','B4','2 values: ''Белгородчина'' is not a known territory; add it to `aliases` or to a rule pack, or name its region with --territory');
INSERT INTO "findings" VALUES(5,5,'corrected','info','Sheet','C5','Corrected (value 22.5): Опечатка.');
INSERT INTO "findings" VALUES(6,5,'revision-factor','warning','Sheet','C5','21.5 is about 100 times smaller than 2250 in grain-2021 (Sheet, B5)');
INSERT INTO "findings" VALUES(7,6,'corrected','info','Sheet','C5','Corrected (value 22.5): Опечатка.');
INSERT INTO "findings" VALUES(8,6,'revision-factor','warning','Sheet','C5','21.5 is about 100 times smaller than 2250 in grain-2021 (Sheet, B5)');
CREATE TABLE ignored_cells (
	load_id INTEGER NOT NULL, 
	rule TEXT NOT NULL, 
	cells INTEGER NOT NULL, 
	CONSTRAINT pk_ignored_cells PRIMARY KEY (load_id, rule), 
	CONSTRAINT fk_ignored_cells_load_id FOREIGN KEY(load_id) REFERENCES loads (id)
);
CREATE TABLE indicators (
	id INTEGER NOT NULL, 
	parent_id INTEGER, 
	code TEXT NOT NULL, 
	name TEXT NOT NULL, 
	path TEXT NOT NULL, 
	unit TEXT NOT NULL, 
	CONSTRAINT pk_indicators PRIMARY KEY (id), 
	CONSTRAINT uq_indicators_code UNIQUE (code), 
	CONSTRAINT fk_indicators_parent_id FOREIGN KEY(parent_id) REFERENCES indicators (id)
);
INSERT INTO "indicators" VALUES(1,NULL,'FARM','Сельское хозяйство','Сельское хозяйство','');
INSERT INTO "indicators" VALUES(2,1,'GRAIN','Зерно','Сельское хозяйство / Зерно','млн т');
INSERT INTO "indicators" VALUES(3,NULL,'PEOPLE','Жители','Жители','');
INSERT INTO "indicators" VALUES(4,NULL,'INBOX','Входящие','Входящие','');
INSERT INTO "indicators" VALUES(5,4,'BD087EE8196AFA2F','Harvest','Входящие / Harvest','');
INSERT INTO "indicators" VALUES(6,5,'I704C6694508D7F2','Wheat','Входящие / Harvest / Wheat','metric tons');
INSERT INTO "indicators" VALUES(7,5,'I777CCBC5FFEC0ED','Barley','Входящие / Harvest / Barley','metric tons');
INSERT INTO "indicators" VALUES(8,5,'I5EC3F8A6604AD43','Oats','Входящие / Harvest / Oats','metric tons');
INSERT INTO "indicators" VALUES(9,5,'IE8EB02782C71721','Rye','Входящие / Harvest / Rye','metric tons');
INSERT INTO "indicators" VALUES(10,3,'PEOPLE.I2FC1D96F09','Мужчины','Жители / Мужчины','человек');
INSERT INTO "indicators" VALUES(11,3,'PEOPLE.IFC0DEBA558','Женщины','Жители / Женщины','человек');
INSERT INTO "indicators" VALUES(12,4,'I574018310AA0501','Honey production','Входящие / Honey production','thousand pounds');
CREATE TABLE leaves (
	id INTEGER NOT NULL, 
	table_id INTEGER NOT NULL, 
	code TEXT NOT NULL, 
	steps TEXT NOT NULL, 
	unit TEXT NOT NULL, 
	unknown_territory TEXT NOT NULL, 
	CONSTRAINT pk_leaves PRIMARY KEY (id), 
	CONSTRAINT fk_leaves_table_id FOREIGN KEY(table_id) REFERENCES printed_tables (id)
);
INSERT INTO "leaves" VALUES(1,1,'I704C6694508D7F2','["Harvest", "Wheat"]','metric tons','');
INSERT INTO "leaves" VALUES(2,1,'I777CCBC5FFEC0ED','["Harvest", "Barley"]','metric tons','');
INSERT INTO "leaves" VALUES(3,1,'I5EC3F8A6604AD43','["Harvest", "Oats"]','metric tons','');
INSERT INTO "leaves" VALUES(4,1,'IE8EB02782C71721','["Harvest", "Rye"]','metric tons','');
INSERT INTO "leaves" VALUES(5,2,'IDF304C86F0952B0','["Валовой сбор зерна", "Белгородчина"]','тыс. т','Белгородчина');
INSERT INTO "leaves" VALUES(6,2,'IE9570062249AB90','["Валовой сбор зерна"]','тыс. т','');
INSERT INTO "leaves" VALUES(7,3,'I5B9966D883920CA','["Численность жителей", "Мужчины"]','человек','');
INSERT INTO "leaves" VALUES(8,3,'I4F17556D4A0D014','["Численность жителей", "Женщины"]','человек','');
INSERT INTO "leaves" VALUES(9,4,'I574018310AA0501','["Honey production"]','thousand pounds','');
INSERT INTO "leaves" VALUES(10,5,'IE9570062249AB90','["Валовой сбор зерна"]','тыс. т','');
INSERT INTO "leaves" VALUES(11,6,'IE9570062249AB90','["Валовой сбор зерна"]','тыс. т','');
INSERT INTO "leaves" VALUES(12,7,'I574018310AA0501','["Honey production"]','thousand pounds','');
CREATE TABLE loads (
	id INTEGER NOT NULL, 
	report_id INTEGER NOT NULL, 
	file TEXT NOT NULL, 
	source_sha256 TEXT NOT NULL, 
	fingerprint TEXT NOT NULL, 
	loaded_at DATETIME NOT NULL, 
	territory_id INTEGER, 
	edition DATE, 
	path_year INTEGER, 
	body_cells INTEGER NOT NULL, 
	stored INTEGER NOT NULL, 
	ignored INTEGER NOT NULL, 
	unread INTEGER NOT NULL, 
	options TEXT NOT NULL, 
	replaced_load_id INTEGER, 
	CONSTRAINT pk_loads PRIMARY KEY (id), 
	CONSTRAINT ck_loads_counts_add_up CHECK (body_cells = stored + ignored + unread), 
	CONSTRAINT fk_loads_report_id FOREIGN KEY(report_id) REFERENCES reports (id), 
	CONSTRAINT fk_loads_territory_id FOREIGN KEY(territory_id) REFERENCES territories (id), 
	CONSTRAINT fk_loads_replaced_load_id FOREIGN KEY(replaced_load_id) REFERENCES loads (id)
);
INSERT INTO "loads" VALUES(1,1,'/srv/office/scan.pdf','9f093749636f1df7c4d948ba58fab5ad0daa724bf1218443c79f00a433c82148','58e33202a63457c51be3cf772a19a3872e2a53bb27cec536958549ca52c05056','2026-12-21 04:42:44.508649',NULL,'2020-12-31',NULL,12,12,0,0,'{"source": "scan.pdf"}',NULL);
INSERT INTO "loads" VALUES(2,2,'/srv/office/grain-2021.xlsx','9f32c19e9c4eda855a55b370ebb1a07c6c6aaeb19ed034abfef133b2ff03854e','b46f489bc3a296fde030fdb52e1cb30a5c49e9ea0ce2f55ff0abf0f71edffd0a','2026-12-21 04:42:44.728209',NULL,'2021-12-31',2021,8,7,0,1,'{"source": "grain-2021.xlsx"}',NULL);
INSERT INTO "loads" VALUES(3,3,'/srv/office/districts.xlsx','de92fbe3163a5646c92fa34f991132b2fe1a3a01b97580134c989e584610ddef','6796ef2ca132ed8b67bcc5bcda48c68d90c12104f9c051235404c09a0ed9d7a7','2026-12-21 04:42:44.907905',85,'2020-12-31',NULL,8,8,0,0,'{"territory": "\u041a\u0440\u0430\u0441\u043d\u043e\u0434\u0430\u0440\u0441\u043a\u0438\u0439 \u043a\u0440\u0430\u0439", "period": "2020", "source": "districts.xlsx"}',NULL);
INSERT INTO "loads" VALUES(4,4,'/srv/office/honey.xlsx','24f12aad9eead4f21a8065b67079305d428247583c145776af0b64d978fa629c','03c244e52d6f73aecdacdbcaecf24d60130c0deb741acaa7d5962c2dda86fc41','2026-12-21 04:42:44.994742',NULL,'2019-12-31',NULL,2,2,0,0,'{"source": "honey.xlsx"}',NULL);
INSERT INTO "loads" VALUES(5,5,'/srv/office/grain-2020.xlsx','e47936e09a95456c7ce240fac328666c7761e0ac9a9e8bc5838e28c91a6575cb','87e8ea6309172c35e0be29b31d31602c15161506fc471dab110615cbd68186ee','2026-12-21 04:42:45.067669',NULL,'2020-12-31',2020,6,6,0,0,'{"source": "grain-2020.xlsx"}',NULL);
INSERT INTO "loads" VALUES(6,5,'/srv/office/grain-2020.xlsx','4ab8b588e2596c16821cbe8c406c8f98ef2f3b32d4afea83620a455e4d600a5c','acaac3a7b6ee7108f5cdb52e385cb6777c6e1c94ef048578cf4745b08d44eced','2026-12-21 04:42:48.593969',NULL,'2020-12-31',2020,6,6,0,0,'{"source": "grain-2020.xlsx"}',5);
INSERT INTO "loads" VALUES(7,4,'/srv/office/honey.xlsx','24f12aad9eead4f21a8065b67079305d428247583c145776af0b64d978fa629c','03c244e52d6f73aecdacdbcaecf24d60130c0deb741acaa7d5962c2dda86fc41','2026-12-21 04:42:53.750776',NULL,'2019-12-31',NULL,2,2,0,0,'{"source": "honey.xlsx"}',4);
CREATE TABLE memberships (
	id INTEGER NOT NULL, 
	territory_id INTEGER NOT NULL, 
	parent_id INTEGER NOT NULL, 
	since DATE, 
	until DATE, 
	CONSTRAINT pk_memberships PRIMARY KEY (id), 
	CONSTRAINT fk_memberships_territory_id FOREIGN KEY(territory_id) REFERENCES territories (id), 
	CONSTRAINT fk_memberships_parent_id FOREIGN KEY(parent_id) REFERENCES territories (id)
);
INSERT INTO "memberships" VALUES(1,2,1,NULL,NULL);
INSERT INTO "memberships" VALUES(2,3,1,NULL,NULL);
INSERT INTO "memberships" VALUES(3,4,1,NULL,NULL);
INSERT INTO "memberships" VALUES(4,5,1,NULL,NULL);
INSERT INTO "memberships" VALUES(5,6,1,NULL,NULL);
INSERT INTO "memberships" VALUES(6,7,1,NULL,NULL);
INSERT INTO "memberships" VALUES(7,8,1,NULL,NULL);
INSERT INTO "memberships" VALUES(8,10,9,NULL,NULL);
INSERT INTO "memberships" VALUES(9,11,9,NULL,NULL);
INSERT INTO "memberships" VALUES(10,12,9,NULL,NULL);
INSERT INTO "memberships" VALUES(11,13,9,NULL,NULL);
INSERT INTO "memberships" VALUES(12,14,9,NULL,NULL);
INSERT INTO "memberships" VALUES(13,15,9,NULL,NULL);
INSERT INTO "memberships" VALUES(14,16,9,NULL,NULL);
INSERT INTO "memberships" VALUES(15,17,9,NULL,NULL);
INSERT INTO "memberships" VALUES(16,18,9,NULL,NULL);
INSERT INTO "memberships" VALUES(17,19,9,NULL,NULL);
INSERT INTO "memberships" VALUES(18,20,9,NULL,NULL);
INSERT INTO "memberships" VALUES(19,21,9,NULL,NULL);
INSERT INTO "memberships" VALUES(20,22,9,NULL,NULL);
INSERT INTO "memberships" VALUES(21,24,23,'2022-06-08',NULL);
INSERT INTO "memberships" VALUES(22,25,23,NULL,NULL);
INSERT INTO "memberships" VALUES(23,26,23,NULL,NULL);
INSERT INTO "memberships" VALUES(24,27,23,NULL,NULL);
INSERT INTO "memberships" VALUES(25,28,23,NULL,NULL);
INSERT INTO "memberships" VALUES(26,29,23,NULL,NULL);
INSERT INTO "memberships" VALUES(27,30,23,NULL,NULL);
INSERT INTO "memberships" VALUES(28,31,23,'2022-06-08',NULL);
INSERT INTO "memberships" VALUES(29,32,23,NULL,NULL);
INSERT INTO "memberships" VALUES(30,33,23,NULL,NULL);
INSERT INTO "memberships" VALUES(31,34,23,NULL,NULL);
INSERT INTO "memberships" VALUES(32,35,23,NULL,NULL);
INSERT INTO "memberships" VALUES(33,36,23,NULL,NULL);
INSERT INTO "memberships" VALUES(34,37,23,NULL,NULL);
INSERT INTO "memberships" VALUES(35,38,23,'2018-06-19',NULL);
INSERT INTO "memberships" VALUES(36,39,23,'2022-06-08',NULL);
INSERT INTO "memberships" VALUES(37,40,23,NULL,NULL);
INSERT INTO "memberships" VALUES(38,41,23,NULL,'2018-06-18');
INSERT INTO "memberships" VALUES(39,42,23,NULL,NULL);
INSERT INTO "memberships" VALUES(40,43,23,NULL,NULL);
INSERT INTO "memberships" VALUES(41,44,41,NULL,'2018-06-18');
INSERT INTO "memberships" VALUES(42,44,23,'2018-06-19',NULL);
INSERT INTO "memberships" VALUES(43,46,45,NULL,NULL);
INSERT INTO "memberships" VALUES(44,47,45,NULL,NULL);
INSERT INTO "memberships" VALUES(45,48,45,NULL,NULL);
INSERT INTO "memberships" VALUES(46,49,45,'2010-01-19',NULL);
INSERT INTO "memberships" VALUES(47,50,45,NULL,NULL);
INSERT INTO "memberships" VALUES(48,51,45,NULL,NULL);
INSERT INTO "memberships" VALUES(49,52,45,NULL,NULL);
INSERT INTO "memberships" VALUES(50,53,45,NULL,NULL);
INSERT INTO "memberships" VALUES(51,54,45,'2014-03-21','2016-07-27');
INSERT INTO "memberships" VALUES(52,55,46,NULL,NULL);
INSERT INTO "memberships" VALUES(53,56,46,NULL,NULL);
INSERT INTO "memberships" VALUES(54,57,46,NULL,NULL);
INSERT INTO "memberships" VALUES(55,58,46,NULL,NULL);
INSERT INTO "memberships" VALUES(56,59,46,NULL,NULL);
INSERT INTO "memberships" VALUES(57,60,46,NULL,NULL);
INSERT INTO "memberships" VALUES(58,61,46,NULL,NULL);
INSERT INTO "memberships" VALUES(59,62,46,NULL,NULL);
INSERT INTO "memberships" VALUES(60,63,46,NULL,NULL);
INSERT INTO "memberships" VALUES(61,64,46,NULL,NULL);
INSERT INTO "memberships" VALUES(62,65,46,NULL,NULL);
INSERT INTO "memberships" VALUES(63,66,46,NULL,NULL);
INSERT INTO "memberships" VALUES(64,67,46,NULL,NULL);
INSERT INTO "memberships" VALUES(65,68,46,NULL,NULL);
INSERT INTO "memberships" VALUES(66,69,46,NULL,NULL);
INSERT INTO "memberships" VALUES(67,70,46,NULL,NULL);
INSERT INTO "memberships" VALUES(68,71,46,NULL,NULL);
INSERT INTO "memberships" VALUES(69,72,46,NULL,NULL);
INSERT INTO "memberships" VALUES(70,73,47,NULL,NULL);
INSERT INTO "memberships" VALUES(71,74,47,NULL,NULL);
INSERT INTO "memberships" VALUES(72,75,47,NULL,NULL);
INSERT INTO "memberships" VALUES(73,76,47,NULL,NULL);
INSERT INTO "memberships" VALUES(74,77,47,NULL,NULL);
INSERT INTO "memberships" VALUES(75,78,47,NULL,NULL);
INSERT INTO "memberships" VALUES(76,79,47,NULL,NULL);
INSERT INTO "memberships" VALUES(77,80,47,NULL,NULL);
INSERT INTO "memberships" VALUES(78,81,47,NULL,NULL);
INSERT INTO "memberships" VALUES(79,82,47,NULL,NULL);
INSERT INTO "memberships" VALUES(80,83,48,NULL,NULL);
INSERT INTO "memberships" VALUES(81,84,48,NULL,NULL);
INSERT INTO "memberships" VALUES(82,85,48,NULL,NULL);
INSERT INTO "memberships" VALUES(83,86,48,NULL,NULL);
INSERT INTO "memberships" VALUES(84,87,48,NULL,NULL);
INSERT INTO "memberships" VALUES(85,88,48,NULL,NULL);
INSERT INTO "memberships" VALUES(86,89,48,NULL,'2010-01-18');
INSERT INTO "memberships" VALUES(87,89,49,'2010-01-19',NULL);
INSERT INTO "memberships" VALUES(88,90,48,NULL,'2010-01-18');
INSERT INTO "memberships" VALUES(89,90,49,'2010-01-19',NULL);
INSERT INTO "memberships" VALUES(90,91,48,NULL,'2010-01-18');
INSERT INTO "memberships" VALUES(91,91,49,'2010-01-19',NULL);
INSERT INTO "memberships" VALUES(92,92,48,NULL,'2010-01-18');
INSERT INTO "memberships" VALUES(93,92,49,'2010-01-19',NULL);
INSERT INTO "memberships" VALUES(94,93,48,NULL,'2010-01-18');
INSERT INTO "memberships" VALUES(95,93,49,'2010-01-19',NULL);
INSERT INTO "memberships" VALUES(96,94,48,NULL,'2010-01-18');
INSERT INTO "memberships" VALUES(97,94,49,'2010-01-19',NULL);
INSERT INTO "memberships" VALUES(98,95,48,NULL,'2010-01-18');
INSERT INTO "memberships" VALUES(99,95,49,'2010-01-19',NULL);
INSERT INTO "memberships" VALUES(100,96,50,NULL,NULL);
INSERT INTO "memberships" VALUES(101,97,50,NULL,NULL);
INSERT INTO "memberships" VALUES(102,98,50,NULL,NULL);
INSERT INTO "memberships" VALUES(103,99,50,NULL,NULL);
INSERT INTO "memberships" VALUES(104,100,50,NULL,NULL);
INSERT INTO "memberships" VALUES(105,101,50,NULL,NULL);
INSERT INTO "memberships" VALUES(106,102,50,NULL,NULL);
INSERT INTO "memberships" VALUES(107,103,50,NULL,NULL);
INSERT INTO "memberships" VALUES(108,104,50,NULL,NULL);
INSERT INTO "memberships" VALUES(109,105,50,NULL,NULL);
INSERT INTO "memberships" VALUES(110,106,50,NULL,NULL);
INSERT INTO "memberships" VALUES(111,107,50,NULL,NULL);
INSERT INTO "memberships" VALUES(112,108,50,NULL,NULL);
INSERT INTO "memberships" VALUES(113,109,50,NULL,NULL);
INSERT INTO "memberships" VALUES(114,110,51,NULL,NULL);
INSERT INTO "memberships" VALUES(115,111,51,NULL,NULL);
INSERT INTO "memberships" VALUES(116,112,51,NULL,NULL);
INSERT INTO "memberships" VALUES(117,113,51,NULL,NULL);
INSERT INTO "memberships" VALUES(118,114,52,NULL,NULL);
INSERT INTO "memberships" VALUES(119,115,52,NULL,NULL);
INSERT INTO "memberships" VALUES(120,116,52,NULL,NULL);
INSERT INTO "memberships" VALUES(121,117,52,NULL,NULL);
INSERT INTO "memberships" VALUES(122,118,52,NULL,NULL);
INSERT INTO "memberships" VALUES(123,119,52,NULL,NULL);
INSERT INTO "memberships" VALUES(124,120,52,NULL,NULL);
INSERT INTO "memberships" VALUES(125,121,52,NULL,NULL);
INSERT INTO "memberships" VALUES(126,122,52,NULL,NULL);
INSERT INTO "memberships" VALUES(127,123,52,NULL,NULL);
INSERT INTO "memberships" VALUES(128,124,52,NULL,'2018-11-02');
INSERT INTO "memberships" VALUES(129,124,53,'2018-11-03',NULL);
INSERT INTO "memberships" VALUES(130,125,53,NULL,NULL);
INSERT INTO "memberships" VALUES(131,126,52,NULL,'2018-11-02');
INSERT INTO "memberships" VALUES(132,126,53,'2018-11-03',NULL);
INSERT INTO "memberships" VALUES(133,127,53,NULL,NULL);
INSERT INTO "memberships" VALUES(134,128,53,NULL,NULL);
INSERT INTO "memberships" VALUES(135,129,53,NULL,NULL);
INSERT INTO "memberships" VALUES(136,130,53,NULL,NULL);
INSERT INTO "memberships" VALUES(137,131,53,NULL,NULL);
INSERT INTO "memberships" VALUES(138,132,53,NULL,NULL);
INSERT INTO "memberships" VALUES(139,133,53,NULL,NULL);
INSERT INTO "memberships" VALUES(140,134,53,NULL,NULL);
INSERT INTO "memberships" VALUES(141,135,75,NULL,NULL);
INSERT INTO "memberships" VALUES(142,136,112,NULL,NULL);
INSERT INTO "memberships" VALUES(143,137,112,NULL,NULL);
INSERT INTO "memberships" VALUES(144,138,75,NULL,NULL);
INSERT INTO "memberships" VALUES(145,139,112,NULL,NULL);
INSERT INTO "memberships" VALUES(146,140,102,NULL,'2005-11-30');
INSERT INTO "memberships" VALUES(147,141,118,NULL,'2006-12-31');
INSERT INTO "memberships" VALUES(148,142,118,NULL,'2006-12-31');
INSERT INTO "memberships" VALUES(149,143,127,NULL,'2007-06-30');
INSERT INTO "memberships" VALUES(150,144,119,NULL,'2007-12-31');
INSERT INTO "memberships" VALUES(151,145,126,NULL,'2008-02-29');
INSERT INTO "memberships" VALUES(152,146,54,'2014-03-21','2016-07-27');
INSERT INTO "memberships" VALUES(153,146,48,'2016-07-28',NULL);
INSERT INTO "memberships" VALUES(154,147,54,'2014-03-21','2016-07-27');
INSERT INTO "memberships" VALUES(155,147,48,'2016-07-28',NULL);
INSERT INTO "memberships" VALUES(156,148,45,'2022-10-05',NULL);
INSERT INTO "memberships" VALUES(157,149,45,'2022-10-05',NULL);
INSERT INTO "memberships" VALUES(158,150,45,'2022-10-05',NULL);
INSERT INTO "memberships" VALUES(159,151,45,'2022-10-05',NULL);
INSERT INTO "memberships" VALUES(160,153,152,NULL,NULL);
INSERT INTO "memberships" VALUES(161,154,152,NULL,NULL);
INSERT INTO "memberships" VALUES(162,155,152,NULL,NULL);
INSERT INTO "memberships" VALUES(163,156,152,NULL,NULL);
INSERT INTO "memberships" VALUES(164,157,152,NULL,NULL);
INSERT INTO "memberships" VALUES(165,158,152,NULL,NULL);
INSERT INTO "memberships" VALUES(166,159,152,NULL,NULL);
INSERT INTO "memberships" VALUES(167,160,152,NULL,NULL);
INSERT INTO "memberships" VALUES(168,161,152,NULL,NULL);
INSERT INTO "memberships" VALUES(169,162,152,NULL,NULL);
INSERT INTO "memberships" VALUES(170,163,152,NULL,NULL);
INSERT INTO "memberships" VALUES(171,164,152,NULL,NULL);
INSERT INTO "memberships" VALUES(172,165,152,NULL,NULL);
INSERT INTO "memberships" VALUES(173,166,152,NULL,NULL);
INSERT INTO "memberships" VALUES(174,167,152,NULL,NULL);
INSERT INTO "memberships" VALUES(175,168,152,NULL,NULL);
INSERT INTO "memberships" VALUES(176,169,152,NULL,NULL);
INSERT INTO "memberships" VALUES(177,170,152,NULL,NULL);
INSERT INTO "memberships" VALUES(178,171,152,NULL,NULL);
INSERT INTO "memberships" VALUES(179,172,152,NULL,NULL);
INSERT INTO "memberships" VALUES(180,173,152,NULL,NULL);
INSERT INTO "memberships" VALUES(181,174,152,NULL,NULL);
INSERT INTO "memberships" VALUES(182,175,152,NULL,NULL);
INSERT INTO "memberships" VALUES(183,176,152,NULL,NULL);
INSERT INTO "memberships" VALUES(184,177,152,NULL,NULL);
INSERT INTO "memberships" VALUES(185,178,152,NULL,NULL);
INSERT INTO "memberships" VALUES(186,179,152,NULL,NULL);
INSERT INTO "memberships" VALUES(187,180,152,NULL,NULL);
INSERT INTO "memberships" VALUES(188,181,152,NULL,NULL);
INSERT INTO "memberships" VALUES(189,182,152,NULL,NULL);
INSERT INTO "memberships" VALUES(190,183,152,NULL,NULL);
INSERT INTO "memberships" VALUES(191,184,152,NULL,NULL);
INSERT INTO "memberships" VALUES(192,185,152,NULL,NULL);
INSERT INTO "memberships" VALUES(193,186,152,NULL,NULL);
INSERT INTO "memberships" VALUES(194,187,152,NULL,NULL);
INSERT INTO "memberships" VALUES(195,188,152,NULL,NULL);
INSERT INTO "memberships" VALUES(196,189,152,NULL,NULL);
INSERT INTO "memberships" VALUES(197,190,152,NULL,NULL);
INSERT INTO "memberships" VALUES(198,191,152,NULL,NULL);
INSERT INTO "memberships" VALUES(199,192,152,NULL,NULL);
INSERT INTO "memberships" VALUES(200,193,152,NULL,NULL);
INSERT INTO "memberships" VALUES(201,194,152,NULL,NULL);
INSERT INTO "memberships" VALUES(202,195,152,NULL,NULL);
INSERT INTO "memberships" VALUES(203,196,152,NULL,NULL);
INSERT INTO "memberships" VALUES(204,197,152,NULL,NULL);
INSERT INTO "memberships" VALUES(205,198,152,NULL,NULL);
INSERT INTO "memberships" VALUES(206,199,152,NULL,NULL);
INSERT INTO "memberships" VALUES(207,200,152,NULL,NULL);
INSERT INTO "memberships" VALUES(208,201,152,NULL,NULL);
INSERT INTO "memberships" VALUES(209,202,152,NULL,NULL);
INSERT INTO "memberships" VALUES(210,203,152,NULL,NULL);
INSERT INTO "memberships" VALUES(211,443,85,NULL,NULL);
INSERT INTO "memberships" VALUES(212,444,85,NULL,NULL);
INSERT INTO "memberships" VALUES(213,445,85,NULL,NULL);
CREATE TABLE note_set_members (
	note_set_id INTEGER NOT NULL, 
	note_id INTEGER NOT NULL, 
	CONSTRAINT pk_note_set_members PRIMARY KEY (note_set_id, note_id), 
	CONSTRAINT fk_note_set_members_note_set_id FOREIGN KEY(note_set_id) REFERENCES note_sets (id), 
	CONSTRAINT fk_note_set_members_note_id FOREIGN KEY(note_id) REFERENCES notes (id)
);
INSERT INTO "note_set_members" VALUES(1,1);
INSERT INTO "note_set_members" VALUES(2,2);
INSERT INTO "note_set_members" VALUES(3,3);
CREATE TABLE note_sets (
	id INTEGER NOT NULL, 
	text TEXT NOT NULL, 
	CONSTRAINT pk_note_sets PRIMARY KEY (id)
);
INSERT INTO "note_sets" VALUES(1,'Предварительные данные.');
INSERT INTO "note_sets" VALUES(2,'Corrected (value 22.5): Опечатка.');
INSERT INTO "note_sets" VALUES(3,'Corrected (value 22.5): Опечатка.');
CREATE TABLE notes (
	id INTEGER NOT NULL, 
	table_id INTEGER NOT NULL, 
	mark TEXT NOT NULL, 
	text TEXT NOT NULL, 
	CONSTRAINT pk_notes PRIMARY KEY (id), 
	CONSTRAINT fk_notes_table_id FOREIGN KEY(table_id) REFERENCES printed_tables (id)
);
INSERT INTO "notes" VALUES(1,2,'*','Предварительные данные.');
INSERT INTO "notes" VALUES(2,5,'corrected C5','Corrected (value 22.5): Опечатка.');
INSERT INTO "notes" VALUES(3,6,'corrected C5','Corrected (value 22.5): Опечатка.');
CREATE TABLE periods (
	id INTEGER NOT NULL, 
	code TEXT NOT NULL, 
	first_day DATE NOT NULL, 
	last_day DATE NOT NULL, 
	CONSTRAINT pk_periods PRIMARY KEY (id), 
	CONSTRAINT uq_periods_code UNIQUE (code, first_day, last_day)
);
INSERT INTO "periods" VALUES(1,'2018','2018-01-01','2018-12-31');
INSERT INTO "periods" VALUES(2,'2019','2019-01-01','2019-12-31');
INSERT INTO "periods" VALUES(3,'2020','2020-01-01','2020-12-31');
INSERT INTO "periods" VALUES(4,'2021','2021-01-01','2021-12-31');
CREATE TABLE printed_tables (
	id INTEGER NOT NULL, 
	load_id INTEGER NOT NULL, 
	place TEXT NOT NULL, 
	title TEXT NOT NULL, 
	CONSTRAINT pk_printed_tables PRIMARY KEY (id), 
	CONSTRAINT fk_printed_tables_load_id FOREIGN KEY(load_id) REFERENCES loads (id)
);
INSERT INTO "printed_tables" VALUES(1,1,'1','Table 1. Harvest, tonnes');
INSERT INTO "printed_tables" VALUES(2,2,'Sheet','2.1. Валовой сбор зерна');
INSERT INTO "printed_tables" VALUES(3,3,'Sheet','Численность жителей, человек');
INSERT INTO "printed_tables" VALUES(4,4,'Sheet','Table 3. Honey production (thousand pounds)');
INSERT INTO "printed_tables" VALUES(5,5,'Sheet','1.1. Валовой сбор зерна');
INSERT INTO "printed_tables" VALUES(6,6,'Sheet','1.1. Валовой сбор зерна');
INSERT INTO "printed_tables" VALUES(7,7,'Sheet','Table 3. Honey production (thousand pounds)');
CREATE TABLE reports (
	id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	current_load_id INTEGER, 
	held_fingerprint TEXT, 
	CONSTRAINT pk_reports PRIMARY KEY (id), 
	CONSTRAINT uq_reports_name UNIQUE (name), 
	CONSTRAINT uq_reports_current_load_id UNIQUE (current_load_id), 
	CONSTRAINT fk_reports_current_load_id FOREIGN KEY(current_load_id) REFERENCES loads (id)
);
INSERT INTO "reports" VALUES(1,'scan',1,NULL);
INSERT INTO "reports" VALUES(2,'grain-2021',2,NULL);
INSERT INTO "reports" VALUES(3,'districts',3,NULL);
INSERT INTO "reports" VALUES(4,'honey',4,'03c244e52d6f73aecdacdbcaecf24d60130c0deb741acaa7d5962c2dda86fc41');
INSERT INTO "reports" VALUES(5,'grain-2020',6,NULL);
CREATE TABLE spellings (
	load_id INTEGER NOT NULL, 
	indicator_id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	path TEXT NOT NULL, 
	unit TEXT NOT NULL, 
	CONSTRAINT pk_spellings PRIMARY KEY (load_id, indicator_id), 
	CONSTRAINT fk_spellings_load_id FOREIGN KEY(load_id) REFERENCES loads (id), 
	CONSTRAINT fk_spellings_indicator_id FOREIGN KEY(indicator_id) REFERENCES indicators (id)
);
INSERT INTO "spellings" VALUES(1,4,'Входящие','Входящие','');
INSERT INTO "spellings" VALUES(1,5,'Harvest','Входящие / Harvest','');
INSERT INTO "spellings" VALUES(1,6,'Wheat','Входящие / Harvest / Wheat','metric tons');
INSERT INTO "spellings" VALUES(1,7,'Barley','Входящие / Harvest / Barley','metric tons');
INSERT INTO "spellings" VALUES(1,8,'Oats','Входящие / Harvest / Oats','metric tons');
INSERT INTO "spellings" VALUES(1,9,'Rye','Входящие / Harvest / Rye','metric tons');
INSERT INTO "spellings" VALUES(3,10,'Мужчины','Жители / Мужчины','человек');
INSERT INTO "spellings" VALUES(3,11,'Женщины','Жители / Женщины','человек');
INSERT INTO "spellings" VALUES(4,4,'Входящие','Входящие','');
INSERT INTO "spellings" VALUES(4,12,'Honey production','Входящие / Honey production','thousand pounds');
INSERT INTO "spellings" VALUES(7,4,'Входящие','Входящие','');
INSERT INTO "spellings" VALUES(7,12,'Honey production','Входящие / Honey production','thousand pounds');
CREATE TABLE territories (
	id INTEGER NOT NULL, 
	code TEXT NOT NULL, 
	name TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	iso TEXT NOT NULL, 
	stands_for_id INTEGER, 
	CONSTRAINT pk_territories PRIMARY KEY (id), 
	CONSTRAINT uq_territories_code UNIQUE (code), 
	CONSTRAINT fk_territories_stands_for_id FOREIGN KEY(stands_for_id) REFERENCES territories (id)
);
INSERT INTO "territories" VALUES(1,'BY','Республика Беларусь','country','BY',NULL);
INSERT INTO "territories" VALUES(2,'BY-BR','Брестская область','region','BY-BR',NULL);
INSERT INTO "territories" VALUES(3,'BY-VI','Витебская область','region','BY-VI',NULL);
INSERT INTO "territories" VALUES(4,'BY-HO','Гомельская область','region','BY-HO',NULL);
INSERT INTO "territories" VALUES(5,'BY-HR','Гродненская область','region','BY-HR',NULL);
INSERT INTO "territories" VALUES(6,'BY-MI','Минская область','region','BY-MI',NULL);
INSERT INTO "territories" VALUES(7,'BY-MA','Могилевская область','region','BY-MA',NULL);
INSERT INTO "territories" VALUES(8,'BY-HM','г. Минск','city','BY-HM',NULL);
INSERT INTO "territories" VALUES(9,'CA','Canada','country','CA',NULL);
INSERT INTO "territories" VALUES(10,'CA-AB','Alberta','province','CA-AB',NULL);
INSERT INTO "territories" VALUES(11,'CA-BC','British Columbia','province','CA-BC',NULL);
INSERT INTO "territories" VALUES(12,'CA-MB','Manitoba','province','CA-MB',NULL);
INSERT INTO "territories" VALUES(13,'CA-NB','New Brunswick','province','CA-NB',NULL);
INSERT INTO "territories" VALUES(14,'CA-NL','Newfoundland and Labrador','province','CA-NL',NULL);
INSERT INTO "territories" VALUES(15,'CA-NS','Nova Scotia','province','CA-NS',NULL);
INSERT INTO "territories" VALUES(16,'CA-NT','Northwest Territories','territory','CA-NT',NULL);
INSERT INTO "territories" VALUES(17,'CA-NU','Nunavut','territory','CA-NU',NULL);
INSERT INTO "territories" VALUES(18,'CA-ON','Ontario','province','CA-ON',NULL);
INSERT INTO "territories" VALUES(19,'CA-PE','Prince Edward Island','province','CA-PE',NULL);
INSERT INTO "territories" VALUES(20,'CA-QC','Quebec','province','CA-QC',NULL);
INSERT INTO "territories" VALUES(21,'CA-SK','Saskatchewan','province','CA-SK',NULL);
INSERT INTO "territories" VALUES(22,'CA-YT','Yukon','territory','CA-YT',NULL);
INSERT INTO "territories" VALUES(23,'KZ','Қазақстан Республикасы','country','KZ',NULL);
INSERT INTO "territories" VALUES(24,'KZ-10','Абай облысы','region','KZ-10',NULL);
INSERT INTO "territories" VALUES(25,'KZ-11','Ақмола облысы','region','KZ-11',NULL);
INSERT INTO "territories" VALUES(26,'KZ-15','Ақтөбе облысы','region','KZ-15',NULL);
INSERT INTO "territories" VALUES(27,'KZ-19','Алматы облысы','region','KZ-19',NULL);
INSERT INTO "territories" VALUES(28,'KZ-23','Атырау облысы','region','KZ-23',NULL);
INSERT INTO "territories" VALUES(29,'KZ-27','Батыс Қазақстан облысы','region','KZ-27',NULL);
INSERT INTO "territories" VALUES(30,'KZ-31','Жамбыл облысы','region','KZ-31',NULL);
INSERT INTO "territories" VALUES(31,'KZ-33','Жетісу облысы','region','KZ-33',NULL);
INSERT INTO "territories" VALUES(32,'KZ-35','Қарағанды облысы','region','KZ-35',NULL);
INSERT INTO "territories" VALUES(33,'KZ-39','Қостанай облысы','region','KZ-39',NULL);
INSERT INTO "territories" VALUES(34,'KZ-43','Қызылорда облысы','region','KZ-43',NULL);
INSERT INTO "territories" VALUES(35,'KZ-47','Маңғыстау облысы','region','KZ-47',NULL);
INSERT INTO "territories" VALUES(36,'KZ-55','Павлодар облысы','region','KZ-55',NULL);
INSERT INTO "territories" VALUES(37,'KZ-59','Солтүстік Қазақстан облысы','region','KZ-59',NULL);
INSERT INTO "territories" VALUES(38,'KZ-61','Түркістан облысы','region','KZ-61',NULL);
INSERT INTO "territories" VALUES(39,'KZ-62','Ұлытау облысы','region','KZ-62',NULL);
INSERT INTO "territories" VALUES(40,'KZ-63','Шығыс Қазақстан облысы','region','KZ-63',NULL);
INSERT INTO "territories" VALUES(41,'KZ-YUZ','Оңтүстік Қазақстан облысы','region','',NULL);
INSERT INTO "territories" VALUES(42,'KZ-71','Астана қаласы','city','KZ-71',NULL);
INSERT INTO "territories" VALUES(43,'KZ-75','Алматы қаласы','city','KZ-75',NULL);
INSERT INTO "territories" VALUES(44,'KZ-79','Шымкент қаласы','city','KZ-79',NULL);
INSERT INTO "territories" VALUES(45,'RU','Российская Федерация','country','RU',NULL);
INSERT INTO "territories" VALUES(46,'RU-FD-CENTRAL','Центральный федеральный округ','district','',NULL);
INSERT INTO "territories" VALUES(47,'RU-FD-NORTHWEST','Северо-Западный федеральный округ','district','',NULL);
INSERT INTO "territories" VALUES(48,'RU-FD-SOUTH','Южный федеральный округ','district','',NULL);
INSERT INTO "territories" VALUES(49,'RU-FD-CAUCASUS','Северо-Кавказский федеральный округ','district','',NULL);
INSERT INTO "territories" VALUES(50,'RU-FD-VOLGA','Приволжский федеральный округ','district','',NULL);
INSERT INTO "territories" VALUES(51,'RU-FD-URAL','Уральский федеральный округ','district','',NULL);
INSERT INTO "territories" VALUES(52,'RU-FD-SIBERIA','Сибирский федеральный округ','district','',NULL);
INSERT INTO "territories" VALUES(53,'RU-FD-FAREAST','Дальневосточный федеральный округ','district','',NULL);
INSERT INTO "territories" VALUES(54,'RU-FD-CRIMEA','Крымский федеральный округ','district','',NULL);
INSERT INTO "territories" VALUES(55,'14000000','Белгородская область','subject','RU-BEL',NULL);
INSERT INTO "territories" VALUES(56,'15000000','Брянская область','subject','RU-BRY',NULL);
INSERT INTO "territories" VALUES(57,'17000000','Владимирская область','subject','RU-VLA',NULL);
INSERT INTO "territories" VALUES(58,'20000000','Воронежская область','subject','RU-VOR',NULL);
INSERT INTO "territories" VALUES(59,'24000000','Ивановская область','subject','RU-IVA',NULL);
INSERT INTO "territories" VALUES(60,'29000000','Калужская область','subject','RU-KLU',NULL);
INSERT INTO "territories" VALUES(61,'34000000','Костромская область','subject','RU-KOS',NULL);
INSERT INTO "territories" VALUES(62,'38000000','Курская область','subject','RU-KRS',NULL);
INSERT INTO "territories" VALUES(63,'42000000','Липецкая область','subject','RU-LIP',NULL);
INSERT INTO "territories" VALUES(64,'46000000','Московская область','subject','RU-MOS',NULL);
INSERT INTO "territories" VALUES(65,'54000000','Орловская область','subject','RU-ORL',NULL);
INSERT INTO "territories" VALUES(66,'61000000','Рязанская область','subject','RU-RYA',NULL);
INSERT INTO "territories" VALUES(67,'66000000','Смоленская область','subject','RU-SMO',NULL);
INSERT INTO "territories" VALUES(68,'68000000','Тамбовская область','subject','RU-TAM',NULL);
INSERT INTO "territories" VALUES(69,'28000000','Тверская область','subject','RU-TVE',NULL);
INSERT INTO "territories" VALUES(70,'70000000','Тульская область','subject','RU-TUL',NULL);
INSERT INTO "territories" VALUES(71,'78000000','Ярославская область','subject','RU-YAR',NULL);
INSERT INTO "territories" VALUES(72,'45000000','г. Москва','subject','RU-MOW',NULL);
INSERT INTO "territories" VALUES(73,'86000000','Республика Карелия','subject','RU-KR',NULL);
INSERT INTO "territories" VALUES(74,'87000000','Республика Коми','subject','RU-KO',NULL);
INSERT INTO "territories" VALUES(75,'11000000','Архангельская область','subject','RU-ARK',NULL);
INSERT INTO "territories" VALUES(76,'19000000','Вологодская область','subject','RU-VLG',NULL);
INSERT INTO "territories" VALUES(77,'27000000','Калининградская область','subject','RU-KGD',NULL);
INSERT INTO "territories" VALUES(78,'41000000','Ленинградская область','subject','RU-LEN',NULL);
INSERT INTO "territories" VALUES(79,'47000000','Мурманская область','subject','RU-MUR',NULL);
INSERT INTO "territories" VALUES(80,'49000000','Новгородская область','subject','RU-NGR',NULL);
INSERT INTO "territories" VALUES(81,'58000000','Псковская область','subject','RU-PSK',NULL);
INSERT INTO "territories" VALUES(82,'40000000','г. Санкт-Петербург','subject','RU-SPE',NULL);
INSERT INTO "territories" VALUES(83,'79000000','Республика Адыгея','subject','RU-AD',NULL);
INSERT INTO "territories" VALUES(84,'85000000','Республика Калмыкия','subject','RU-KL',NULL);
INSERT INTO "territories" VALUES(85,'03000000','Краснодарский край','subject','RU-KDA',NULL);
INSERT INTO "territories" VALUES(86,'12000000','Астраханская область','subject','RU-AST',NULL);
INSERT INTO "territories" VALUES(87,'18000000','Волгоградская область','subject','RU-VGG',NULL);
INSERT INTO "territories" VALUES(88,'60000000','Ростовская область','subject','RU-ROS',NULL);
INSERT INTO "territories" VALUES(89,'82000000','Республика Дагестан','subject','RU-DA',NULL);
INSERT INTO "territories" VALUES(90,'26000000','Республика Ингушетия','subject','RU-IN',NULL);
INSERT INTO "territories" VALUES(91,'83000000','Кабардино-Балкарская Республика','subject','RU-KB',NULL);
INSERT INTO "territories" VALUES(92,'91000000','Карачаево-Черкесская Республика','subject','RU-KC',NULL);
INSERT INTO "territories" VALUES(93,'90000000','Республика Северная Осетия - Алания','subject','RU-SE',NULL);
INSERT INTO "territories" VALUES(94,'96000000','Чеченская Республика','subject','RU-CE',NULL);
INSERT INTO "territories" VALUES(95,'07000000','Ставропольский край','subject','RU-STA',NULL);
INSERT INTO "territories" VALUES(96,'80000000','Республика Башкортостан','subject','RU-BA',NULL);
INSERT INTO "territories" VALUES(97,'88000000','Республика Марий Эл','subject','RU-ME',NULL);
INSERT INTO "territories" VALUES(98,'89000000','Республика Мордовия','subject','RU-MO',NULL);
INSERT INTO "territories" VALUES(99,'92000000','Республика Татарстан','subject','RU-TA',NULL);
INSERT INTO "territories" VALUES(100,'94000000','Удмуртская Республика','subject','RU-UD',NULL);
INSERT INTO "territories" VALUES(101,'97000000','Чувашская Республика','subject','RU-CU',NULL);
INSERT INTO "territories" VALUES(102,'57000000','Пермский край','subject','RU-PER',NULL);
INSERT INTO "territories" VALUES(103,'33000000','Кировская область','subject','RU-KIR',NULL);
INSERT INTO "territories" VALUES(104,'22000000','Нижегородская область','subject','RU-NIZ',NULL);
INSERT INTO "territories" VALUES(105,'53000000','Оренбургская область','subject','RU-ORE',NULL);
INSERT INTO "territories" VALUES(106,'56000000','Пензенская область','subject','RU-PNZ',NULL);
INSERT INTO "territories" VALUES(107,'36000000','Самарская область','subject','RU-SAM',NULL);
INSERT INTO "territories" VALUES(108,'63000000','Саратовская область','subject','RU-SAR',NULL);
INSERT INTO "territories" VALUES(109,'73000000','Ульяновская область','subject','RU-ULY',NULL);
INSERT INTO "territories" VALUES(110,'37000000','Курганская область','subject','RU-KGN',NULL);
INSERT INTO "territories" VALUES(111,'65000000','Свердловская область','subject','RU-SVE',NULL);
INSERT INTO "territories" VALUES(112,'71000000','Тюменская область','subject','RU-TYU',NULL);
INSERT INTO "territories" VALUES(113,'75000000','Челябинская область','subject','RU-CHE',NULL);
INSERT INTO "territories" VALUES(114,'84000000','Республика Алтай','subject','RU-AL',NULL);
INSERT INTO "territories" VALUES(115,'93000000','Республика Тыва','subject','RU-TY',NULL);
INSERT INTO "territories" VALUES(116,'95000000','Республика Хакасия','subject','RU-KK',NULL);
INSERT INTO "territories" VALUES(117,'01000000','Алтайский край','subject','RU-ALT',NULL);
INSERT INTO "territories" VALUES(118,'04000000','Красноярский край','subject','RU-KYA',NULL);
INSERT INTO "territories" VALUES(119,'25000000','Иркутская область','subject','RU-IRK',NULL);
INSERT INTO "territories" VALUES(120,'32000000','Кемеровская область','subject','RU-KEM',NULL);
INSERT INTO "territories" VALUES(121,'50000000','Новосибирская область','subject','RU-NVS',NULL);
INSERT INTO "territories" VALUES(122,'52000000','Омская область','subject','RU-OMS',NULL);
INSERT INTO "territories" VALUES(123,'69000000','Томская область','subject','RU-TOM',NULL);
INSERT INTO "territories" VALUES(124,'81000000','Республика Бурятия','subject','RU-BU',NULL);
INSERT INTO "territories" VALUES(125,'98000000','Республика Саха (Якутия)','subject','RU-SA',NULL);
INSERT INTO "territories" VALUES(126,'76000000','Забайкальский край','subject','RU-ZAB',NULL);
INSERT INTO "territories" VALUES(127,'30000000','Камчатский край','subject','RU-KAM',NULL);
INSERT INTO "territories" VALUES(128,'05000000','Приморский край','subject','RU-PRI',NULL);
INSERT INTO "territories" VALUES(129,'08000000','Хабаровский край','subject','RU-KHA',NULL);
INSERT INTO "territories" VALUES(130,'10000000','Амурская область','subject','RU-AMU',NULL);
INSERT INTO "territories" VALUES(131,'44000000','Магаданская область','subject','RU-MAG',NULL);
INSERT INTO "territories" VALUES(132,'64000000','Сахалинская область','subject','RU-SAK',NULL);
INSERT INTO "territories" VALUES(133,'99000000','Еврейская автономная область','subject','RU-YEV',NULL);
INSERT INTO "territories" VALUES(134,'77000000','Чукотский автономный округ','subject','RU-CHU',NULL);
INSERT INTO "territories" VALUES(135,'11800000','Ненецкий автономный округ','subject','RU-NEN',NULL);
INSERT INTO "territories" VALUES(136,'71800000','Ханты-Мансийский автономный округ - Югра','subject','RU-KHM',NULL);
INSERT INTO "territories" VALUES(137,'71900000','Ямало-Ненецкий автономный округ','subject','RU-YAN',NULL);
INSERT INTO "territories" VALUES(138,'11001000','Архангельская область без автономного округа','part','',NULL);
INSERT INTO "territories" VALUES(139,'71001000','Тюменская область без автономных округов','part','',NULL);
INSERT INTO "territories" VALUES(140,'57100000','Коми-Пермяцкий автономный округ','subject','',NULL);
INSERT INTO "territories" VALUES(141,'04100000','Таймырский (Долгано-Ненецкий) автономный округ','subject','',NULL);
INSERT INTO "territories" VALUES(142,'04130000','Эвенкийский автономный округ','subject','',NULL);
INSERT INTO "territories" VALUES(143,'30100000','Корякский автономный округ','subject','',NULL);
INSERT INTO "territories" VALUES(144,'25100000','Усть-Ордынский Бурятский автономный округ','subject','',NULL);
INSERT INTO "territories" VALUES(145,'76100000','Агинский Бурятский автономный округ','subject','',NULL);
INSERT INTO "territories" VALUES(146,'35000000','Республика Крым','subject','UA-43',NULL);
INSERT INTO "territories" VALUES(147,'67000000','г. Севастополь','subject','UA-40',NULL);
INSERT INTO "territories" VALUES(148,'21000000','Донецкая Народная Республика','subject','UA-14',NULL);
INSERT INTO "territories" VALUES(149,'43000000','Луганская Народная Республика','subject','UA-09',NULL);
INSERT INTO "territories" VALUES(150,'23000000','Запорожская область','subject','UA-23',NULL);
INSERT INTO "territories" VALUES(151,'74000000','Херсонская область','subject','UA-65',NULL);
INSERT INTO "territories" VALUES(152,'US','United States','country','US',NULL);
INSERT INTO "territories" VALUES(153,'US-AL','Alabama','state','US-AL',NULL);
INSERT INTO "territories" VALUES(154,'US-AK','Alaska','state','US-AK',NULL);
INSERT INTO "territories" VALUES(155,'US-AZ','Arizona','state','US-AZ',NULL);
INSERT INTO "territories" VALUES(156,'US-AR','Arkansas','state','US-AR',NULL);
INSERT INTO "territories" VALUES(157,'US-CA','California','state','US-CA',NULL);
INSERT INTO "territories" VALUES(158,'US-CO','Colorado','state','US-CO',NULL);
INSERT INTO "territories" VALUES(159,'US-CT','Connecticut','state','US-CT',NULL);
INSERT INTO "territories" VALUES(160,'US-DE','Delaware','state','US-DE',NULL);
INSERT INTO "territories" VALUES(161,'US-FL','Florida','state','US-FL',NULL);
INSERT INTO "territories" VALUES(162,'US-GA','Georgia','state','US-GA',NULL);
INSERT INTO "territories" VALUES(163,'US-HI','Hawaii','state','US-HI',NULL);
INSERT INTO "territories" VALUES(164,'US-ID','Idaho','state','US-ID',NULL);
INSERT INTO "territories" VALUES(165,'US-IL','Illinois','state','US-IL',NULL);
INSERT INTO "territories" VALUES(166,'US-IN','Indiana','state','US-IN',NULL);
INSERT INTO "territories" VALUES(167,'US-IA','Iowa','state','US-IA',NULL);
INSERT INTO "territories" VALUES(168,'US-KS','Kansas','state','US-KS',NULL);
INSERT INTO "territories" VALUES(169,'US-KY','Kentucky','state','US-KY',NULL);
INSERT INTO "territories" VALUES(170,'US-LA','Louisiana','state','US-LA',NULL);
INSERT INTO "territories" VALUES(171,'US-ME','Maine','state','US-ME',NULL);
INSERT INTO "territories" VALUES(172,'US-MD','Maryland','state','US-MD',NULL);
INSERT INTO "territories" VALUES(173,'US-MA','Massachusetts','state','US-MA',NULL);
INSERT INTO "territories" VALUES(174,'US-MI','Michigan','state','US-MI',NULL);
INSERT INTO "territories" VALUES(175,'US-MN','Minnesota','state','US-MN',NULL);
INSERT INTO "territories" VALUES(176,'US-MS','Mississippi','state','US-MS',NULL);
INSERT INTO "territories" VALUES(177,'US-MO','Missouri','state','US-MO',NULL);
INSERT INTO "territories" VALUES(178,'US-MT','Montana','state','US-MT',NULL);
INSERT INTO "territories" VALUES(179,'US-NE','Nebraska','state','US-NE',NULL);
INSERT INTO "territories" VALUES(180,'US-NV','Nevada','state','US-NV',NULL);
INSERT INTO "territories" VALUES(181,'US-NH','New Hampshire','state','US-NH',NULL);
INSERT INTO "territories" VALUES(182,'US-NJ','New Jersey','state','US-NJ',NULL);
INSERT INTO "territories" VALUES(183,'US-NM','New Mexico','state','US-NM',NULL);
INSERT INTO "territories" VALUES(184,'US-NY','New York','state','US-NY',NULL);
INSERT INTO "territories" VALUES(185,'US-NC','North Carolina','state','US-NC',NULL);
INSERT INTO "territories" VALUES(186,'US-ND','North Dakota','state','US-ND',NULL);
INSERT INTO "territories" VALUES(187,'US-OH','Ohio','state','US-OH',NULL);
INSERT INTO "territories" VALUES(188,'US-OK','Oklahoma','state','US-OK',NULL);
INSERT INTO "territories" VALUES(189,'US-OR','Oregon','state','US-OR',NULL);
INSERT INTO "territories" VALUES(190,'US-PA','Pennsylvania','state','US-PA',NULL);
INSERT INTO "territories" VALUES(191,'US-RI','Rhode Island','state','US-RI',NULL);
INSERT INTO "territories" VALUES(192,'US-SC','South Carolina','state','US-SC',NULL);
INSERT INTO "territories" VALUES(193,'US-SD','South Dakota','state','US-SD',NULL);
INSERT INTO "territories" VALUES(194,'US-TN','Tennessee','state','US-TN',NULL);
INSERT INTO "territories" VALUES(195,'US-TX','Texas','state','US-TX',NULL);
INSERT INTO "territories" VALUES(196,'US-UT','Utah','state','US-UT',NULL);
INSERT INTO "territories" VALUES(197,'US-VT','Vermont','state','US-VT',NULL);
INSERT INTO "territories" VALUES(198,'US-VA','Virginia','state','US-VA',NULL);
INSERT INTO "territories" VALUES(199,'US-WA','Washington','state','US-WA',NULL);
INSERT INTO "territories" VALUES(200,'US-WV','West Virginia','state','US-WV',NULL);
INSERT INTO "territories" VALUES(201,'US-WI','Wisconsin','state','US-WI',NULL);
INSERT INTO "territories" VALUES(202,'US-WY','Wyoming','state','US-WY',NULL);
INSERT INTO "territories" VALUES(203,'US-DC','District of Columbia','district','US-DC',NULL);
INSERT INTO "territories" VALUES(204,'US-PR','Puerto Rico','territory','US-PR',NULL);
INSERT INTO "territories" VALUES(205,'WORLD','World','world','',NULL);
INSERT INTO "territories" VALUES(206,'EU','European Union','union','',NULL);
INSERT INTO "territories" VALUES(207,'AD','Andorra','country','AD',NULL);
INSERT INTO "territories" VALUES(208,'AE','United Arab Emirates','country','AE',NULL);
INSERT INTO "territories" VALUES(209,'AF','Afghanistan','country','AF',NULL);
INSERT INTO "territories" VALUES(210,'AG','Antigua and Barbuda','country','AG',NULL);
INSERT INTO "territories" VALUES(211,'AI','Anguilla','country','AI',NULL);
INSERT INTO "territories" VALUES(212,'AL','Albania','country','AL',NULL);
INSERT INTO "territories" VALUES(213,'AM','Armenia','country','AM',NULL);
INSERT INTO "territories" VALUES(214,'AO','Angola','country','AO',NULL);
INSERT INTO "territories" VALUES(215,'AR','Argentina','country','AR',NULL);
INSERT INTO "territories" VALUES(216,'AS','American Samoa','country','AS',NULL);
INSERT INTO "territories" VALUES(217,'AT','Austria','country','AT',NULL);
INSERT INTO "territories" VALUES(218,'AU','Australia','country','AU',NULL);
INSERT INTO "territories" VALUES(219,'AW','Aruba','country','AW',NULL);
INSERT INTO "territories" VALUES(220,'AX','Åland Islands','country','AX',NULL);
INSERT INTO "territories" VALUES(221,'AZ','Azerbaijan','country','AZ',NULL);
INSERT INTO "territories" VALUES(222,'BA','Bosnia and Herzegovina','country','BA',NULL);
INSERT INTO "territories" VALUES(223,'BB','Barbados','country','BB',NULL);
INSERT INTO "territories" VALUES(224,'BD','Bangladesh','country','BD',NULL);
INSERT INTO "territories" VALUES(225,'BE','Belgium','country','BE',NULL);
INSERT INTO "territories" VALUES(226,'BF','Burkina Faso','country','BF',NULL);
INSERT INTO "territories" VALUES(227,'BG','Bulgaria','country','BG',NULL);
INSERT INTO "territories" VALUES(228,'BH','Bahrain','country','BH',NULL);
INSERT INTO "territories" VALUES(229,'BI','Burundi','country','BI',NULL);
INSERT INTO "territories" VALUES(230,'BJ','Benin','country','BJ',NULL);
INSERT INTO "territories" VALUES(231,'BL','Saint Barthélemy','country','BL',NULL);
INSERT INTO "territories" VALUES(232,'BM','Bermuda','country','BM',NULL);
INSERT INTO "territories" VALUES(233,'BN','Brunei','country','BN',NULL);
INSERT INTO "territories" VALUES(234,'BO','Bolivia','country','BO',NULL);
INSERT INTO "territories" VALUES(235,'BQ','Caribbean Netherlands','country','BQ',NULL);
INSERT INTO "territories" VALUES(236,'BR','Brazil','country','BR',NULL);
INSERT INTO "territories" VALUES(237,'BS','Bahamas','country','BS',NULL);
INSERT INTO "territories" VALUES(238,'BT','Bhutan','country','BT',NULL);
INSERT INTO "territories" VALUES(239,'BW','Botswana','country','BW',NULL);
INSERT INTO "territories" VALUES(240,'BZ','Belize','country','BZ',NULL);
INSERT INTO "territories" VALUES(241,'CC','Cocos (Keeling) Islands','country','CC',NULL);
INSERT INTO "territories" VALUES(242,'CD','Democratic Republic of the Congo','country','CD',NULL);
INSERT INTO "territories" VALUES(243,'CF','Central African Republic','country','CF',NULL);
INSERT INTO "territories" VALUES(244,'CG','Republic of the Congo','country','CG',NULL);
INSERT INTO "territories" VALUES(245,'CH','Switzerland','country','CH',NULL);
INSERT INTO "territories" VALUES(246,'CI','Côte d''Ivoire','country','CI',NULL);
INSERT INTO "territories" VALUES(247,'CK','Cook Islands','country','CK',NULL);
INSERT INTO "territories" VALUES(248,'CL','Chile','country','CL',NULL);
INSERT INTO "territories" VALUES(249,'CM','Cameroon','country','CM',NULL);
INSERT INTO "territories" VALUES(250,'CN','China','country','CN',NULL);
INSERT INTO "territories" VALUES(251,'CO','Colombia','country','CO',NULL);
INSERT INTO "territories" VALUES(252,'CR','Costa Rica','country','CR',NULL);
INSERT INTO "territories" VALUES(253,'CU','Cuba','country','CU',NULL);
INSERT INTO "territories" VALUES(254,'CV','Cabo Verde','country','CV',NULL);
INSERT INTO "territories" VALUES(255,'CW','Curaçao','country','CW',NULL);
INSERT INTO "territories" VALUES(256,'CX','Christmas Island','country','CX',NULL);
INSERT INTO "territories" VALUES(257,'CY','Cyprus','country','CY',NULL);
INSERT INTO "territories" VALUES(258,'CZ','Czechia','country','CZ',NULL);
INSERT INTO "territories" VALUES(259,'DE','Germany','country','DE',NULL);
INSERT INTO "territories" VALUES(260,'DJ','Djibouti','country','DJ',NULL);
INSERT INTO "territories" VALUES(261,'DK','Denmark','country','DK',NULL);
INSERT INTO "territories" VALUES(262,'DM','Dominica','country','DM',NULL);
INSERT INTO "territories" VALUES(263,'DO','Dominican Republic','country','DO',NULL);
INSERT INTO "territories" VALUES(264,'DZ','Algeria','country','DZ',NULL);
INSERT INTO "territories" VALUES(265,'EC','Ecuador','country','EC',NULL);
INSERT INTO "territories" VALUES(266,'EE','Estonia','country','EE',NULL);
INSERT INTO "territories" VALUES(267,'EG','Egypt','country','EG',NULL);
INSERT INTO "territories" VALUES(268,'EH','Western Sahara','country','EH',NULL);
INSERT INTO "territories" VALUES(269,'ER','Eritrea','country','ER',NULL);
INSERT INTO "territories" VALUES(270,'ES','Spain','country','ES',NULL);
INSERT INTO "territories" VALUES(271,'ET','Ethiopia','country','ET',NULL);
INSERT INTO "territories" VALUES(272,'FI','Finland','country','FI',NULL);
INSERT INTO "territories" VALUES(273,'FJ','Fiji','country','FJ',NULL);
INSERT INTO "territories" VALUES(274,'FK','Falkland Islands','country','FK',NULL);
INSERT INTO "territories" VALUES(275,'FM','Micronesia','country','FM',NULL);
INSERT INTO "territories" VALUES(276,'FO','Faroe Islands','country','FO',NULL);
INSERT INTO "territories" VALUES(277,'FR','France','country','FR',NULL);
INSERT INTO "territories" VALUES(278,'GA','Gabon','country','GA',NULL);
INSERT INTO "territories" VALUES(279,'GB','United Kingdom','country','GB',NULL);
INSERT INTO "territories" VALUES(280,'GD','Grenada','country','GD',NULL);
INSERT INTO "territories" VALUES(281,'GE','Georgia','country','GE',NULL);
INSERT INTO "territories" VALUES(282,'GF','French Guiana','country','GF',NULL);
INSERT INTO "territories" VALUES(283,'GG','Guernsey','country','GG',NULL);
INSERT INTO "territories" VALUES(284,'GH','Ghana','country','GH',NULL);
INSERT INTO "territories" VALUES(285,'GI','Gibraltar','country','GI',NULL);
INSERT INTO "territories" VALUES(286,'GL','Greenland','country','GL',NULL);
INSERT INTO "territories" VALUES(287,'GM','Gambia','country','GM',NULL);
INSERT INTO "territories" VALUES(288,'GN','Guinea','country','GN',NULL);
INSERT INTO "territories" VALUES(289,'GP','Guadeloupe','country','GP',NULL);
INSERT INTO "territories" VALUES(290,'GQ','Equatorial Guinea','country','GQ',NULL);
INSERT INTO "territories" VALUES(291,'GR','Greece','country','GR',NULL);
INSERT INTO "territories" VALUES(292,'GT','Guatemala','country','GT',NULL);
INSERT INTO "territories" VALUES(293,'GU','Guam','country','GU',NULL);
INSERT INTO "territories" VALUES(294,'GW','Guinea-Bissau','country','GW',NULL);
INSERT INTO "territories" VALUES(295,'GY','Guyana','country','GY',NULL);
INSERT INTO "territories" VALUES(296,'HK','Hong Kong','country','HK',NULL);
INSERT INTO "territories" VALUES(297,'HN','Honduras','country','HN',NULL);
INSERT INTO "territories" VALUES(298,'HR','Croatia','country','HR',NULL);
INSERT INTO "territories" VALUES(299,'HT','Haiti','country','HT',NULL);
INSERT INTO "territories" VALUES(300,'HU','Hungary','country','HU',NULL);
INSERT INTO "territories" VALUES(301,'ID','Indonesia','country','ID',NULL);
INSERT INTO "territories" VALUES(302,'IE','Ireland','country','IE',NULL);
INSERT INTO "territories" VALUES(303,'IL','Israel','country','IL',NULL);
INSERT INTO "territories" VALUES(304,'IM','Isle of Man','country','IM',NULL);
INSERT INTO "territories" VALUES(305,'IN','India','country','IN',NULL);
INSERT INTO "territories" VALUES(306,'IQ','Iraq','country','IQ',NULL);
INSERT INTO "territories" VALUES(307,'IR','Iran','country','IR',NULL);
INSERT INTO "territories" VALUES(308,'IS','Iceland','country','IS',NULL);
INSERT INTO "territories" VALUES(309,'IT','Italy','country','IT',NULL);
INSERT INTO "territories" VALUES(310,'JE','Jersey','country','JE',NULL);
INSERT INTO "territories" VALUES(311,'JM','Jamaica','country','JM',NULL);
INSERT INTO "territories" VALUES(312,'JO','Jordan','country','JO',NULL);
INSERT INTO "territories" VALUES(313,'JP','Japan','country','JP',NULL);
INSERT INTO "territories" VALUES(314,'KE','Kenya','country','KE',NULL);
INSERT INTO "territories" VALUES(315,'KG','Kyrgyzstan','country','KG',NULL);
INSERT INTO "territories" VALUES(316,'KH','Cambodia','country','KH',NULL);
INSERT INTO "territories" VALUES(317,'KI','Kiribati','country','KI',NULL);
INSERT INTO "territories" VALUES(318,'KM','Comoros','country','KM',NULL);
INSERT INTO "territories" VALUES(319,'KN','Saint Kitts and Nevis','country','KN',NULL);
INSERT INTO "territories" VALUES(320,'KP','North Korea','country','KP',NULL);
INSERT INTO "territories" VALUES(321,'KR','South Korea','country','KR',NULL);
INSERT INTO "territories" VALUES(322,'KW','Kuwait','country','KW',NULL);
INSERT INTO "territories" VALUES(323,'KY','Cayman Islands','country','KY',NULL);
INSERT INTO "territories" VALUES(324,'LA','Laos','country','LA',NULL);
INSERT INTO "territories" VALUES(325,'LB','Lebanon','country','LB',NULL);
INSERT INTO "territories" VALUES(326,'LC','Saint Lucia','country','LC',NULL);
INSERT INTO "territories" VALUES(327,'LI','Liechtenstein','country','LI',NULL);
INSERT INTO "territories" VALUES(328,'LK','Sri Lanka','country','LK',NULL);
INSERT INTO "territories" VALUES(329,'LR','Liberia','country','LR',NULL);
INSERT INTO "territories" VALUES(330,'LS','Lesotho','country','LS',NULL);
INSERT INTO "territories" VALUES(331,'LT','Lithuania','country','LT',NULL);
INSERT INTO "territories" VALUES(332,'LU','Luxembourg','country','LU',NULL);
INSERT INTO "territories" VALUES(333,'LV','Latvia','country','LV',NULL);
INSERT INTO "territories" VALUES(334,'LY','Libya','country','LY',NULL);
INSERT INTO "territories" VALUES(335,'MA','Morocco','country','MA',NULL);
INSERT INTO "territories" VALUES(336,'MC','Monaco','country','MC',NULL);
INSERT INTO "territories" VALUES(337,'MD','Moldova','country','MD',NULL);
INSERT INTO "territories" VALUES(338,'ME','Montenegro','country','ME',NULL);
INSERT INTO "territories" VALUES(339,'MF','Saint Martin','country','MF',NULL);
INSERT INTO "territories" VALUES(340,'MG','Madagascar','country','MG',NULL);
INSERT INTO "territories" VALUES(341,'MH','Marshall Islands','country','MH',NULL);
INSERT INTO "territories" VALUES(342,'MK','North Macedonia','country','MK',NULL);
INSERT INTO "territories" VALUES(343,'ML','Mali','country','ML',NULL);
INSERT INTO "territories" VALUES(344,'MM','Myanmar','country','MM',NULL);
INSERT INTO "territories" VALUES(345,'MN','Mongolia','country','MN',NULL);
INSERT INTO "territories" VALUES(346,'MO','Macao','country','MO',NULL);
INSERT INTO "territories" VALUES(347,'MP','Northern Mariana Islands','country','MP',NULL);
INSERT INTO "territories" VALUES(348,'MQ','Martinique','country','MQ',NULL);
INSERT INTO "territories" VALUES(349,'MR','Mauritania','country','MR',NULL);
INSERT INTO "territories" VALUES(350,'MS','Montserrat','country','MS',NULL);
INSERT INTO "territories" VALUES(351,'MT','Malta','country','MT',NULL);
INSERT INTO "territories" VALUES(352,'MU','Mauritius','country','MU',NULL);
INSERT INTO "territories" VALUES(353,'MV','Maldives','country','MV',NULL);
INSERT INTO "territories" VALUES(354,'MW','Malawi','country','MW',NULL);
INSERT INTO "territories" VALUES(355,'MX','Mexico','country','MX',NULL);
INSERT INTO "territories" VALUES(356,'MY','Malaysia','country','MY',NULL);
INSERT INTO "territories" VALUES(357,'MZ','Mozambique','country','MZ',NULL);
INSERT INTO "territories" VALUES(358,'NA','Namibia','country','NA',NULL);
INSERT INTO "territories" VALUES(359,'NC','New Caledonia','country','NC',NULL);
INSERT INTO "territories" VALUES(360,'NE','Niger','country','NE',NULL);
INSERT INTO "territories" VALUES(361,'NF','Norfolk Island','country','NF',NULL);
INSERT INTO "territories" VALUES(362,'NG','Nigeria','country','NG',NULL);
INSERT INTO "territories" VALUES(363,'NI','Nicaragua','country','NI',NULL);
INSERT INTO "territories" VALUES(364,'NL','Netherlands','country','NL',NULL);
INSERT INTO "territories" VALUES(365,'NO','Norway','country','NO',NULL);
INSERT INTO "territories" VALUES(366,'NP','Nepal','country','NP',NULL);
INSERT INTO "territories" VALUES(367,'NR','Nauru','country','NR',NULL);
INSERT INTO "territories" VALUES(368,'NU','Niue','country','NU',NULL);
INSERT INTO "territories" VALUES(369,'NZ','New Zealand','country','NZ',NULL);
INSERT INTO "territories" VALUES(370,'OM','Oman','country','OM',NULL);
INSERT INTO "territories" VALUES(371,'PA','Panama','country','PA',NULL);
INSERT INTO "territories" VALUES(372,'PE','Peru','country','PE',NULL);
INSERT INTO "territories" VALUES(373,'PF','French Polynesia','country','PF',NULL);
INSERT INTO "territories" VALUES(374,'PG','Papua New Guinea','country','PG',NULL);
INSERT INTO "territories" VALUES(375,'PH','Philippines','country','PH',NULL);
INSERT INTO "territories" VALUES(376,'PK','Pakistan','country','PK',NULL);
INSERT INTO "territories" VALUES(377,'PL','Poland','country','PL',NULL);
INSERT INTO "territories" VALUES(378,'PM','Saint Pierre and Miquelon','country','PM',NULL);
INSERT INTO "territories" VALUES(379,'PN','Pitcairn Islands','country','PN',NULL);
INSERT INTO "territories" VALUES(380,'PS','Palestine','country','PS',NULL);
INSERT INTO "territories" VALUES(381,'PT','Portugal','country','PT',NULL);
INSERT INTO "territories" VALUES(382,'PW','Palau','country','PW',NULL);
INSERT INTO "territories" VALUES(383,'PY','Paraguay','country','PY',NULL);
INSERT INTO "territories" VALUES(384,'QA','Qatar','country','QA',NULL);
INSERT INTO "territories" VALUES(385,'RE','Réunion','country','RE',NULL);
INSERT INTO "territories" VALUES(386,'RO','Romania','country','RO',NULL);
INSERT INTO "territories" VALUES(387,'RS','Serbia','country','RS',NULL);
INSERT INTO "territories" VALUES(388,'RW','Rwanda','country','RW',NULL);
INSERT INTO "territories" VALUES(389,'SA','Saudi Arabia','country','SA',NULL);
INSERT INTO "territories" VALUES(390,'SB','Solomon Islands','country','SB',NULL);
INSERT INTO "territories" VALUES(391,'SC','Seychelles','country','SC',NULL);
INSERT INTO "territories" VALUES(392,'SD','Sudan','country','SD',NULL);
INSERT INTO "territories" VALUES(393,'SE','Sweden','country','SE',NULL);
INSERT INTO "territories" VALUES(394,'SG','Singapore','country','SG',NULL);
INSERT INTO "territories" VALUES(395,'SH','Saint Helena, Ascension and Tristan da Cunha','country','SH',NULL);
INSERT INTO "territories" VALUES(396,'SI','Slovenia','country','SI',NULL);
INSERT INTO "territories" VALUES(397,'SJ','Svalbard and Jan Mayen','country','SJ',NULL);
INSERT INTO "territories" VALUES(398,'SK','Slovakia','country','SK',NULL);
INSERT INTO "territories" VALUES(399,'SL','Sierra Leone','country','SL',NULL);
INSERT INTO "territories" VALUES(400,'SM','San Marino','country','SM',NULL);
INSERT INTO "territories" VALUES(401,'SN','Senegal','country','SN',NULL);
INSERT INTO "territories" VALUES(402,'SO','Somalia','country','SO',NULL);
INSERT INTO "territories" VALUES(403,'SR','Suriname','country','SR',NULL);
INSERT INTO "territories" VALUES(404,'SS','South Sudan','country','SS',NULL);
INSERT INTO "territories" VALUES(405,'ST','São Tomé and Príncipe','country','ST',NULL);
INSERT INTO "territories" VALUES(406,'SV','El Salvador','country','SV',NULL);
INSERT INTO "territories" VALUES(407,'SX','Sint Maarten','country','SX',NULL);
INSERT INTO "territories" VALUES(408,'SY','Syria','country','SY',NULL);
INSERT INTO "territories" VALUES(409,'SZ','Eswatini','country','SZ',NULL);
INSERT INTO "territories" VALUES(410,'TC','Turks and Caicos Islands','country','TC',NULL);
INSERT INTO "territories" VALUES(411,'TD','Chad','country','TD',NULL);
INSERT INTO "territories" VALUES(412,'TG','Togo','country','TG',NULL);
INSERT INTO "territories" VALUES(413,'TH','Thailand','country','TH',NULL);
INSERT INTO "territories" VALUES(414,'TJ','Tajikistan','country','TJ',NULL);
INSERT INTO "territories" VALUES(415,'TK','Tokelau','country','TK',NULL);
INSERT INTO "territories" VALUES(416,'TL','Timor-Leste','country','TL',NULL);
INSERT INTO "territories" VALUES(417,'TM','Turkmenistan','country','TM',NULL);
INSERT INTO "territories" VALUES(418,'TN','Tunisia','country','TN',NULL);
INSERT INTO "territories" VALUES(419,'TO','Tonga','country','TO',NULL);
INSERT INTO "territories" VALUES(420,'TR','Türkiye','country','TR',NULL);
INSERT INTO "territories" VALUES(421,'TT','Trinidad and Tobago','country','TT',NULL);
INSERT INTO "territories" VALUES(422,'TV','Tuvalu','country','TV',NULL);
INSERT INTO "territories" VALUES(423,'TW','Taiwan','country','TW',NULL);
INSERT INTO "territories" VALUES(424,'TZ','Tanzania','country','TZ',NULL);
INSERT INTO "territories" VALUES(425,'UA','Ukraine','country','UA',NULL);
INSERT INTO "territories" VALUES(426,'UG','Uganda','country','UG',NULL);
INSERT INTO "territories" VALUES(427,'UY','Uruguay','country','UY',NULL);
INSERT INTO "territories" VALUES(428,'UZ','Uzbekistan','country','UZ',NULL);
INSERT INTO "territories" VALUES(429,'VA','Vatican City','country','VA',NULL);
INSERT INTO "territories" VALUES(430,'VC','Saint Vincent and Grenadines','country','VC',NULL);
INSERT INTO "territories" VALUES(431,'VE','Venezuela','country','VE',NULL);
INSERT INTO "territories" VALUES(432,'VG','British Virgin Islands','country','VG',NULL);
INSERT INTO "territories" VALUES(433,'VI','U.S. Virgin Islands','country','VI',NULL);
INSERT INTO "territories" VALUES(434,'VN','Vietnam','country','VN',NULL);
INSERT INTO "territories" VALUES(435,'VU','Vanuatu','country','VU',NULL);
INSERT INTO "territories" VALUES(436,'WF','Wallis and Futuna','country','WF',NULL);
INSERT INTO "territories" VALUES(437,'WS','Samoa','country','WS',NULL);
INSERT INTO "territories" VALUES(438,'YE','Yemen','country','YE',NULL);
INSERT INTO "territories" VALUES(439,'YT','Mayotte','country','YT',NULL);
INSERT INTO "territories" VALUES(440,'ZA','South Africa','country','ZA',NULL);
INSERT INTO "territories" VALUES(441,'ZM','Zambia','country','ZM',NULL);
INSERT INTO "territories" VALUES(442,'ZW','Zimbabwe','country','ZW',NULL);
INSERT INTO "territories" VALUES(443,'03000000-TBC4C3290','г. Анапа','provisional town','',NULL);
INSERT INTO "territories" VALUES(444,'03000000-DA75B0DEB','Абинский район','provisional district','',NULL);
INSERT INTO "territories" VALUES(445,'03000000-DA2A3248F','Динской район','provisional district','',NULL);
CREATE INDEX ix_indicators_parent_id ON indicators (parent_id);
CREATE INDEX ix_findings_load_id ON findings (load_id);
CREATE INDEX ix_printed_tables_load_id ON printed_tables (load_id);
CREATE INDEX ix_spellings_indicator_id ON spellings (indicator_id);
CREATE INDEX ix_leaves_table_id ON leaves (table_id);
CREATE INDEX ix_notes_table_id ON notes (table_id);
CREATE INDEX ix_bindings_indicator_id ON bindings (indicator_id);
CREATE VIEW vintages AS
SELECT
  reports.name AS report,
  loads.file AS file,
  facts.place AS place,
  facts.cell AS cell,
  indicators.code AS indicator_code,
  indicators.path AS indicator_path,
  indicators.unit AS unit,
  territories.code AS territory_code,
  territories.name AS territory_name,
  periods.code AS period,
  periods.first_day AS period_start,
  periods.last_day AS period_end,
  COALESCE(conversions.converted, facts.value) AS value,
  facts.status AS status,
  facts.raw AS raw,
  printed_tables.title AS title,
  note_sets.text AS notes,
  facts.confidence AS confidence
FROM reports
JOIN loads ON loads.id = reports.current_load_id
JOIN printed_tables ON printed_tables.load_id = loads.id
JOIN leaves ON leaves.table_id = printed_tables.id
JOIN bindings ON bindings.leaf_id = leaves.id
JOIN indicators ON indicators.id = bindings.indicator_id
JOIN facts ON facts.leaf_id = leaves.id
LEFT JOIN conversions
  ON bindings.factor <> 1 AND conversions.factor = bindings.factor AND conversions.printed = facts.value
LEFT JOIN territories AS named ON named.id = COALESCE(bindings.territory_id, facts.territory_id)
LEFT JOIN territories ON territories.id = COALESCE(named.stands_for_id, named.id)
LEFT JOIN periods ON periods.id = facts.period_id
LEFT JOIN note_sets ON note_sets.id = facts.note_set_id;
CREATE VIEW observations AS
SELECT
  reports.name AS report,
  loads.file AS file,
  facts.place AS place,
  facts.cell AS cell,
  indicators.code AS indicator_code,
  indicators.path AS indicator_path,
  indicators.unit AS unit,
  territories.code AS territory_code,
  territories.name AS territory_name,
  periods.code AS period,
  periods.first_day AS period_start,
  periods.last_day AS period_end,
  COALESCE(conversions.converted, facts.value) AS value,
  facts.status AS status,
  facts.raw AS raw,
  printed_tables.title AS title,
  note_sets.text AS notes,
  facts.confidence AS confidence
FROM indicators
CROSS JOIN facts INDEXED BY sqlite_autoindex_facts_1
ON (facts.leaf_id, facts.ordinal) IN (SELECT leaf_id, ordinal FROM (
  SELECT facts.leaf_id, facts.ordinal,
    MIN((standing << 32) | CASE WHEN facts.value IS NULL THEN 2147483648 ELSE 0 END | facts.ordinal)
  FROM (
    SELECT bindings.leaf_id, bindings.territory_id, DENSE_RANK() OVER (
      ORDER BY loads.edition DESC NULLS LAST, loads.path_year DESC NULLS LAST, reports.name COLLATE "BINARY" DESC
    ) AS standing
    FROM bindings
    JOIN leaves ON leaves.id = bindings.leaf_id
    JOIN printed_tables ON printed_tables.id = leaves.table_id
    JOIN loads ON loads.id = printed_tables.load_id
    JOIN reports ON reports.current_load_id = loads.id
    WHERE bindings.indicator_id = indicators.id
  ) AS bound
  JOIN facts ON facts.leaf_id = bound.leaf_id
  LEFT JOIN territories AS named ON named.id = COALESCE(bound.territory_id, facts.territory_id)
  GROUP BY COALESCE(
    (CAST(COALESCE(named.stands_for_id, named.id) AS BIGINT) << 31) | facts.period_id,
    ~((CAST(facts.leaf_id AS BIGINT) << 31) | facts.ordinal))
))
CROSS JOIN bindings ON bindings.leaf_id = facts.leaf_id
CROSS JOIN leaves ON leaves.id = facts.leaf_id
CROSS JOIN printed_tables ON printed_tables.id = leaves.table_id
CROSS JOIN loads ON loads.id = printed_tables.load_id
CROSS JOIN reports ON reports.id = loads.report_id
LEFT JOIN conversions
  ON bindings.factor <> 1 AND conversions.factor = bindings.factor AND conversions.printed = facts.value
LEFT JOIN territories AS named ON named.id = COALESCE(bindings.territory_id, facts.territory_id)
LEFT JOIN territories ON territories.id = COALESCE(named.stands_for_id, named.id)
LEFT JOIN periods ON periods.id = facts.period_id
LEFT JOIN note_sets ON note_sets.id = facts.note_set_id
UNION ALL SELECT DISTINCT * FROM vintages WHERE 0;
COMMIT;
