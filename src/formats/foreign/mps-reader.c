/* MPS. The free layout parts its fields by spaces; the fixed one by columns, so that its names may
 * hold spaces. Either way a line becomes a list of fields, with the blank ones left out. */
#include "formats/foreign/formats.h"

#include <glib/gi18n.h>
#include <string.h>

enum {
    MOST_FIELDS = 6,
    OBJECTIVE = -2, /* in place of a row's index */
    SPARE_ROW = -3,
};

typedef enum {
    SECTION_NAME,
    SECTION_OBJSENSE,
    SECTION_OBJNAME,
    SECTION_ROWS,
    SECTION_COLUMNS,
    SECTION_RHS,
    SECTION_RANGES,
    SECTION_BOUNDS,
    SECTION_ENDATA,
    N_SECTIONS,
} Section;

typedef struct {
    Draft *draft;
    bool is_fixed;
    Section section;
    Span line;
    Span fields[MOST_FIELDS];
    int n_fields;

    char *objective;
    bool has_objective;
    GHashTable *spare_rows;
    int column;
    bool is_marked;
    char *sets[N_SECTIONS]; /* the first set of right-hand sides, of ranges and of bounds */
    Sparse *ranges;         /* by row, to be applied once the right-hand sides are known */
} Reader;

static char *field_text(const Reader *reader, int field)
{
    return span_text(reader->draft->text, reader->fields[field]);
}

static bool field_is(const Reader *reader, int field, const char *word)
{
    const Span span = reader->fields[field];
    return field < reader->n_fields && (size_t)(span.end - span.start) == strlen(word) &&
           g_ascii_strncasecmp(reader->draft->text + span.start, word, strlen(word)) == 0;
}

/* Counts the fields that it has no room for, too. A $ starts a comment where a name would be. */
static void split_free(Reader *reader)
{
    const char *text = reader->draft->text;
    reader->n_fields = 0;
    for (int p = reader->line.start; reader->n_fields <= MOST_FIELDS;) {
        p += (int)strspn(text + p, " \t\f\v");
        if (p >= reader->line.end ||
            (text[p] == '$' && reader->n_fields >= 2 && g_ascii_isspace(text[p + 1])))
            return;
        const Span field = {p, p + (int)strcspn(text + p, " \t\f\v\n")};
        if (reader->n_fields++ < MOST_FIELDS)
            reader->fields[reader->n_fields - 1] = field;
        p = field.end;
    }
}

static void split_fixed(Reader *reader)
{
    static const int starts[MOST_FIELDS + 1] = {1, 4, 14, 24, 39, 49, 72};
    const char *text = reader->draft->text;
    const char *p = text + reader->line.start;
    reader->n_fields = 0;
    for (int k = 0, column = 0; k < MOST_FIELDS && p < text + reader->line.end; k++) {
        Span field = {(int)(p - text), 0};
        for (; column < starts[k + 1] && p < text + reader->line.end; column++)
            p = g_utf8_next_char(p);
        for (field.end = (int)(p - text); field.end > field.start && text[field.end - 1] == ' ';)
            field.end--;
        while (field.start < field.end && text[field.start] == ' ')
            field.start++;
        if (k >= 2 && text[field.start] == '$' && field.end > field.start)
            return;
        if (field.end > field.start)
            reader->fields[reader->n_fields++] = field;
    }
}

static bool fail_line(const Reader *reader, const char *shape)
{
    return draft_fail(reader->draft, reader->line, _("This line should hold %s."), shape);
}

static bool read_sense(Reader *reader, int field)
{
    const bool maximizes = field_is(reader, field, "MAX") || field_is(reader, field, "MAXIMIZE") ||
                           field_is(reader, field, "MAXIMISE");
    reader->draft->sense = maximizes ? SENSE_MAXIMIZE : SENSE_MINIMIZE;
    return maximizes || field_is(reader, field, "MIN") || field_is(reader, field, "MINIMIZE") ||
           field_is(reader, field, "MINIMISE") || fail_line(reader, _("MAX or MIN"));
}

static bool read_objective_name(Reader *reader, int field)
{
    g_free(reader->objective);
    reader->objective = field_text(reader, field);
    return true;
}

static int find_row(const Reader *reader, const char *name)
{
    if (reader->has_objective && g_str_equal(name, reader->objective))
        return OBJECTIVE;
    return g_hash_table_contains(reader->spare_rows, name) ? SPARE_ROW
                                                           : draft_find_row(reader->draft, name);
}

static bool read_row(Reader *reader)
{
    static const char *const types[] = {"G", "E", "L"};
    if (reader->n_fields != 2)
        return fail_line(reader, _("N, L, G or E, and a name"));
    g_autofree char *name = field_text(reader, 1);
    if (find_row(reader, name) != NONE)
        return draft_fail_quoting(reader->draft, reader->fields[1],
                                  _("Another row is already called “%s”."));
    if (field_is(reader, 0, "N") && (!reader->objective || g_str_equal(name, reader->objective))) {
        reader->has_objective = true;
        return read_objective_name(reader, 1);
    }
    if (field_is(reader, 0, "N")) {
        draft_notice(reader->draft, reader->fields[1],
                     _("“%s” is a further N row, with no limit, and is left out."), name);
        return g_hash_table_add(reader->spare_rows, g_steal_pointer(&name));
    }
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    for (Relation relation = RELATION_AT_LEAST; relation <= RELATION_AT_MOST; relation++) {
        Item *row = field_is(reader, 0, types[relation + 1])
                        ? draft_add_row(reader->draft, name, reader->line)
                        : NULL;
        if (row) {
            item_limit(row, relation, zero);
            return true;
        }
    }
    return fail_line(reader, _("N, L, G or E, and a name"));
}

static Relation relation_of(const Item *row)
{
    return row->low.is_set && row->high.is_set ? RELATION_EQUAL
           : row->high.is_set                  ? RELATION_AT_MOST
                                               : RELATION_AT_LEAST;
}

static void take_value(Reader *reader, int row, mpq_srcptr value)
{
    Draft *draft = reader->draft;
    if (reader->section == SECTION_COLUMNS) {
        mpq_set(sparse_append(row == OBJECTIVE ? draft->costs : draft_row(draft, row)->terms,
                              reader->column),
                value);
    } else if (row != OBJECTIVE && reader->section == SECTION_RHS) {
        item_limit(draft_row(draft, row), relation_of(draft_row(draft, row)), value);
    } else if (row != OBJECTIVE) {
        mpq_set(sparse_append(reader->ranges, row), value);
    } else if (reader->section == SECTION_RANGES) {
        draft_notice(draft, reader->line,
                     _("A range on the objective means nothing, and is left out."));
    } else if (!rational_is_zero(value)) {
        mpq_neg(draft->constant, value);
        draft_notice(draft, reader->line,
                     _("The right-hand side of the objective is subtracted from it, as COIN-OR "
                       "does. GLPK and lp_solve add it."));
    }
}

static bool read_pairs(Reader *reader, int first)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    for (int field = first; field < reader->n_fields; field += 2) {
        g_autofree char *name = field_text(reader, field);
        const int row = find_row(reader, name);
        if (row == NONE)
            return draft_fail_quoting(reader->draft, reader->fields[field],
                                      _("There is no row “%s”."));
        if (!draft_read_number(reader->draft, reader->fields[field + 1], value))
            return false;
        if (row != SPARE_ROW)
            take_value(reader, row, value);
    }
    return true;
}

/* Some programs leave the quotes out. */
static bool is_marker(const Reader *reader, int field, const char *quoted)
{
    g_autofree char *bare = g_strndup(quoted + 1, strlen(quoted) - 2);
    return field_is(reader, field, quoted) || field_is(reader, field, bare);
}

static bool read_column(Reader *reader)
{
    const int last = MIN(reader->n_fields, MOST_FIELDS) - 1;
    if (last > 0 &&
        (reader->draft->text[reader->fields[last].start] == '\'' ||
         is_marker(reader, last, "'INTORG'") || is_marker(reader, last, "'INTEND'")) &&
        is_marker(reader, last - 1, "'MARKER'")) {
        reader->is_marked = is_marker(reader, last, "'INTORG'");
        return reader->is_marked || is_marker(reader, last, "'INTEND'") ||
               draft_refuse(reader->draft, reader->line, _("special ordered sets (SOS)"));
    }
    const bool is_named = reader->n_fields % 2 == 1;
    if (reader->n_fields < 2 || reader->n_fields > 5 ||
        (!is_named && (!reader->is_fixed || reader->column == NONE)))
        return fail_line(reader, _("a column, and one or two rows with their numbers"));
    if (is_named) {
        g_autofree char *name = field_text(reader, 0);
        reader->column = draft_use_variable(reader->draft, name, reader->line);
        if (reader->column == NONE)
            return false;
        draft_variable(reader->draft, reader->column)->is_integer |= reader->is_marked;
    }
    return read_pairs(reader, is_named);
}

static bool is_first_set(Reader *reader, int field)
{
    g_autofree char *name = field_text(reader, field);
    char **first = &reader->sets[reader->section];
    if (!*first)
        *first = g_strdup(name);
    if (!g_str_equal(*first, name))
        draft_notice(reader->draft, reader->fields[field],
                     _("Only the set “%s” is used, and “%s” is left out."), *first, name);
    return g_str_equal(*first, name);
}

static bool read_sides(Reader *reader)
{
    const bool is_named = reader->n_fields % 2 == 1;
    if (reader->n_fields < 2 || reader->n_fields > 5)
        return fail_line(reader, _("one or two rows with their numbers"));
    return (is_named && !is_first_set(reader, 0)) || read_pairs(reader, is_named);
}

static void set_bound(Reader *reader, Item *variable, mpq_srcptr value)
{
    const bool is_upper = field_is(reader, 0, "UP") || field_is(reader, 0, "UI");
    variable->is_integer |= field_is(reader, 0, "UI") || field_is(reader, 0, "LI");
    if (field_is(reader, 0, "BV")) {
        item_make_binary(variable);
    } else if (field_is(reader, 0, "FR")) {
        item_make_free(variable);
    } else if (field_is(reader, 0, "MI") || field_is(reader, 0, "PL")) {
        Edge *edge = field_is(reader, 0, "MI") ? &variable->low : &variable->high;
        edge->is_finite = false;
        edge->is_set = true;
    } else {
        item_limit(variable,
                   is_upper                    ? RELATION_AT_MOST
                   : field_is(reader, 0, "FX") ? RELATION_EQUAL
                                               : RELATION_AT_LEAST,
                   value);
    }
    if (is_upper && rational_sign(value) < 0 && !variable->low.is_set) {
        variable->low.is_finite = false;
        draft_notice(reader->draft, reader->line,
                     _("A negative upper bound, with no lower bound, makes the lower bound −∞."));
    }
}

static bool has_type(const Reader *reader, const char *const *types)
{
    while (*types && !field_is(reader, 0, *types))
        types++;
    return *types != NULL;
}

static bool read_bound(Reader *reader)
{
    Draft *draft = reader->draft;
    if (has_type(reader, (const char *const[]){"SC", "SI", NULL}))
        return draft_refuse(draft, reader->line, _("semicontinuous variables"));
    const bool has_value =
        has_type(reader, (const char *const[]){"UP", "LO", "FX", "LI", "UI", NULL});
    if ((!has_value && !has_type(reader, (const char *const[]){"FR", "MI", "PL", "BV", NULL})) ||
        reader->n_fields < 2 + has_value || reader->n_fields > 4)
        return fail_line(reader, _("a kind of bound such as UP, a column and a number"));
    const int column = reader->n_fields > 2 + has_value ? 2 : 1;
    if (column == 2 && !is_first_set(reader, 1))
        return true;
    g_autofree char *name = field_text(reader, column);
    g_auto(mpq_t) value = RATIONAL_ZERO;
    const int index = draft_find_variable(draft, name);
    if (index == NONE)
        return draft_fail_quoting(draft, reader->fields[column], _("There is no column “%s”."));
    if (has_value && !draft_read_number(draft, reader->fields[column + 1], value))
        return false;
    set_bound(reader, draft_variable(draft, index), value);
    return true;
}

static bool read_data(Reader *reader)
{
    if (reader->is_fixed && reader->section >= SECTION_ROWS)
        split_fixed(reader);
    switch (reader->n_fields == 0 ? SECTION_NAME : reader->section) {
    case SECTION_OBJSENSE:
        return read_sense(reader, 0);
    case SECTION_OBJNAME:
        return read_objective_name(reader, 0);
    case SECTION_ROWS:
        return read_row(reader);
    case SECTION_COLUMNS:
        return read_column(reader);
    case SECTION_RHS:
    case SECTION_RANGES:
        return read_sides(reader);
    case SECTION_BOUNDS:
        return read_bound(reader);
    default:
        return draft_fail_quoting(reader->draft, reader->fields[0],
                                  _("“%s” is not a section of an MPS file."));
    }
}

static const char *refused_feature(const Reader *reader)
{
    if (has_type(reader, (const char *const[]){"SOS", "SETS", NULL}))
        return _("special ordered sets (SOS)");
    if (has_type(reader, (const char *const[]){"QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX",
                                               "CSECTION", NULL}))
        return _("quadratic terms");
    return field_is(reader, 0, "INDICATORS") ? _("indicator constraints") : NULL;
}

/* PuLP and lp_solve mark a maximum only in a comment. lp_solve has then negated the objective. */
static void read_comment(Reader *reader)
{
    const char *line = reader->draft->text + reader->line.start;
    if (g_ascii_strncasecmp(line, "*SENSE:Max", strlen("*SENSE:Max")) == 0) {
        reader->draft->sense = SENSE_MAXIMIZE;
        draft_notice(reader->draft, reader->line,
                     _("The objective is maximized, as the SENSE comment says. Other programs may "
                       "minimize it."));
    } else if (g_str_has_prefix(line, "*<meta origsense='MAX'") && !strstr(line, "\nOBJSENSE")) {
        draft_notice(
            reader->draft, reader->line,
            _("lp_solve wrote this maximum as the minimum of its negative, and so it is read."));
    }
}

/* A section's word stands by itself, or at the margin with one word more. */
static bool read_line(Reader *reader)
{
    static const char *const names[N_SECTIONS] = {"NAME", "OBJSENSE", "OBJNAME", "ROWS",  "COLUMNS",
                                                  "RHS",  "RANGES",   "BOUNDS",  "ENDATA"};
    split_free(reader);
    const bool is_comment = reader->draft->text[reader->line.start] == '*';
    const int longest_header = 2000;
    if (is_comment && reader->section == SECTION_NAME && reader->line.start < longest_header)
        read_comment(reader);
    if (reader->n_fields == 0 || is_comment)
        return true;
    const bool is_at_margin = reader->fields[0].start == reader->line.start;
    if (reader->n_fields <= (is_at_margin ? 2 : 1) && refused_feature(reader))
        return draft_refuse(reader->draft, reader->line, refused_feature(reader));
    /* Some programs write quadratic terms after the end, under a second NAME. */
    if (reader->section == SECTION_ENDATA)
        return field_is(reader, 0, "NAME") ||
               draft_fail_quoting(reader->draft, reader->fields[0],
                                  _("“%s” stands after the end of the model."));
    if (field_is(reader, 0, "NAME") && reader->section == SECTION_NAME) {
        g_free(reader->draft->title);
        reader->draft->title = g_strstrip(
            span_text(reader->draft->text, (Span){reader->fields[0].end, reader->line.end}));
        return true;
    }
    for (Section section = SECTION_OBJSENSE; section < N_SECTIONS; section++) {
        if (!field_is(reader, 0, names[section]) ||
            reader->n_fields > (section <= SECTION_OBJNAME ? 2 : 1))
            continue;
        reader->section = section;
        return reader->n_fields == 1 ||
               (section == SECTION_OBJSENSE ? read_sense : read_objective_name)(reader, 1);
    }
    return read_data(reader);
}

static void apply_ranges(Reader *reader)
{
    g_auto(mpq_t) limit = RATIONAL_ZERO;
    g_autofree bool *is_done = g_new0(bool, reader->draft->rows->len + 1);
    for (int k = reader->ranges->length - 1; k >= 0; k--) {
        const Entry *range = &reader->ranges->entries[k];
        Item *row = draft_row(reader->draft, range->index);
        const int side =
            relation_of(row) == RELATION_EQUAL ? rational_sign(range->value) : -relation_of(row);
        if (is_done[range->index] || side == 0)
            continue;
        is_done[range->index] = true;
        mpq_abs(limit, range->value);
        rational_set_signed(limit, side, limit);
        mpq_add(limit, limit, side > 0 ? row->low.value : row->high.value);
        item_limit(row, (Relation)side, limit);
    }
}

static bool finish(Reader *reader)
{
    Draft *draft = reader->draft;
    if (reader->section != SECTION_ENDATA)
        return draft_fail(draft, reader->line,
                          _("The file ends without ENDATA, so it may have been cut short."));
    if (reader->objective && !reader->has_objective)
        return draft_fail(draft, (Span){0, 0}, _("There is no row “%s”."), reader->objective);
    apply_ranges(reader);
    for (int j = 0; j < (int)draft->variables->len; j++) {
        Item *variable = draft_variable(draft, j);
        if (variable->is_integer && !variable->low.is_set && !variable->high.is_set) {
            item_make_binary(variable);
            draft_notice(draft, (Span){0, 0}, _("Integer columns with no bounds are 0 or 1."));
        }
    }
    return true;
}

/* Reading a long file takes seconds, so its end is looked at as soon as its rows are known. */
static bool skips_to_end(Reader *reader)
{
    const int long_text = 1 << 20;
    const char *text = reader->draft->text;
    const int length = (int)strlen(text);
    for (int p = length - 1; p >= 0; p--)
        if (g_ascii_toupper(text[p]) == 'E' &&
            g_ascii_strncasecmp(text + p, "ENDATA", strlen("ENDATA")) == 0)
            return false;
    if (length > long_text)
        reader->line = (Span){length, length};
    return length > long_text;
}

static bool read_layout(Draft *draft, bool is_fixed)
{
    g_autoptr(GHashTable) spare_rows = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(Sparse) ranges = sparse_new();
    Reader reader = {draft, is_fixed, .spare_rows = spare_rows, .column = NONE, .ranges = ranges};
    bool is_read = true;
    for (int start = 0; is_read && draft->text[start];
         start = reader.line.end + (draft->text[reader.line.end] == '\n')) {
        reader.line = (Span){start, start + (int)strcspn(draft->text + start, "\n")};
        const Section before = reader.section;
        is_read = read_line(&reader);
        if (before == SECTION_ROWS && reader.section != before && skips_to_end(&reader))
            break;
    }
    is_read = is_read && finish(&reader);
    g_free(reader.objective);
    for (Section section = 0; section < N_SECTIONS; section++)
        g_free(reader.sets[section]);
    return is_read;
}

bool mps_read_free(Draft *draft)
{
    return read_layout(draft, false);
}

bool mps_read_fixed(Draft *draft)
{
    return read_layout(draft, true);
}
