from loader.writer.tables import bindings, leaves, printed_tables, reports

CURRENT_LEAVES = (
    reports.join(printed_tables, printed_tables.c.load_id == reports.c.current_load_id)
    .join(leaves, leaves.c.table_id == printed_tables.c.id)
    .join(bindings, bindings.c.leaf_id == leaves.c.id)
)
