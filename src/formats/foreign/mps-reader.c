/* MPS, in either layout: what its sections mean. */
#include "formats/foreign/formats.h"
#include "formats/foreign/mps-line.h"

#include <string.h>

enum {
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
    MpsLine line;
    bool has_note; /* after ENDATA */

    char *objective;
    bool has_objective;
    GHashTable *spare_rows;
    int column;
    bool is_marked;
    char *sets[N_SECTIONS]; /* the first set of right-hand sides, of ranges and of bounds */
    Sparse *ranges;         /* by row, to be applied once the right-hand sides are known */
    /* The column or section that last gave each row a number, the objective first. */
    int givers[LIMIT_ROWS + 1];
} Reader;

static bool fail_line(const Reader *reader, const char *shape)
{
    return draft_fail(reader->draft, reader->line.span, _("This line should hold %s."), shape);
}

static bool read_sense(Reader *reader, int field)
{
    const bool maximizes = mps_field_is(&reader->line, field, "MAX|MAXIMIZE|MAXIMISE");
    reader->draft->sense = maximizes ? SENSE_MAXIMIZE : SENSE_MINIMIZE;
    return maximizes || mps_field_is(&reader->line, field, "MIN|MINIMIZE|MINIMISE") ||
           fail_line(reader, _("MAX or MIN"));
}

static bool read_objective_name(Reader *reader, int field)
{
    g_free(reader->objective);
    reader->objective = mps_field_text(&reader->line, field);
    return true;
}

static int find_row(const Reader *reader, const char *name)
{
    if (reader->has_objective && g_str_equal(name, reader->objective))
        return OBJECTIVE;
    return g_hash_table_contains(reader->spare_rows, name) ? SPARE_ROW
                                                           : draft_find_row(reader->draft, name);
}

/* A field that starts with $ begins a comment, unless it is a name that is being given, or has
 * been. The name of a column or a set is told by the row or the column after it. */
static bool is_name(const MpsLine *line, int field, const void *data)
{
    const Reader *reader = data;
    if (reader->section == SECTION_ROWS)
        return field == 1 && mps_field_is(line, 0, "N|L|G|E");
    const bool names_set = field == (reader->section == SECTION_BOUNDS);
    for (int k = field; k <= field + names_set && k < MIN(line->n_fields, MPS_MOST_FIELDS); k++) {
        g_autofree char *name = mps_field_text(line, k);
        const bool is_known = reader->section == SECTION_BOUNDS
                                  ? k > 0 && draft_find_variable(reader->draft, name) != NONE
                                  : find_row(reader, name) != NONE;
        if (is_known && (reader->section == SECTION_BOUNDS || mps_field_is_number(line, k + 1)))
            return true;
    }
    return false;
}

static bool read_row(Reader *reader)
{
    static const char *const types[] = {"G", "E", "L"};
    if (reader->line.n_fields != 2)
        return fail_line(reader, _("N, L, G or E, and a name"));
    g_autofree char *name = mps_field_text(&reader->line, 1);
    if (find_row(reader, name) != NONE)
        return draft_fail_quoting(reader->draft, reader->line.fields[1],
                                  _("Another row is already called “%s”."));
    if (mps_field_is(&reader->line, 0, "N") &&
        (!reader->objective || g_str_equal(name, reader->objective))) {
        reader->has_objective = true;
        return read_objective_name(reader, 1);
    }
    if (mps_field_is(&reader->line, 0, "N")) {
        draft_notice(reader->draft, reader->line.fields[1],
                     _("“%s” is a further N row, with no limit, and is left out."), name);
        return g_hash_table_add(reader->spare_rows, g_steal_pointer(&name));
    }
    g_auto(mpq_t) zero = RATIONAL_ZERO;
    for (Relation relation = RELATION_AT_LEAST; relation <= RELATION_AT_MOST; relation++) {
        Item *row = mps_field_is(&reader->line, 0, types[relation + 1])
                        ? draft_add_row(reader->draft, name, reader->line.span)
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
        draft_notice(draft, reader->line.span,
                     _("A range on the objective means nothing, and is left out."));
    } else {
        mpq_neg(draft->constant, value);
        if (!rational_is_zero(value))
            draft_notice(draft, reader->line.span,
                         _("The right-hand side of the objective is subtracted from it, as COIN-OR "
                           "does. GLPK and lp_solve add it."));
    }
}

static void notice_repetition(Reader *reader, int row, const char *name, Span place)
{
    const bool is_entry = reader->section == SECTION_COLUMNS;
    const int giver = is_entry ? N_SECTIONS + reader->column : (int)reader->section;
    int *last = &reader->givers[row == OBJECTIVE ? 0 : row + 1];
    if (*last == giver && is_entry)
        draft_notice(reader->draft, place,
                     _("The entry of “%s” in the row “%s” is given twice. The two are added."),
                     draft_variable(reader->draft, reader->column)->name, name);
    else if (*last == giver)
        draft_notice(reader->draft, place,
                     _("The row “%s” is given twice in this section. The later number holds."),
                     name);
    *last = giver;
}

static bool read_pairs(Reader *reader, int first)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    for (int field = first; field < reader->line.n_fields; field += 2) {
        g_autofree char *name = mps_field_text(&reader->line, field);
        const int row = find_row(reader, name);
        if (row == NONE)
            return draft_fail_quoting(reader->draft, reader->line.fields[field],
                                      _("There is no row “%s”."));
        if (!draft_read_number(reader->draft, reader->line.fields[field + 1], value))
            return false;
        if (row == SPARE_ROW)
            continue;
        notice_repetition(reader, row, name, reader->line.fields[field]);
        take_value(reader, row, value);
    }
    return true;
}

/* Some programs leave the quotes out. */
static bool is_marker(const Reader *reader, int field, const char *quoted)
{
    g_autofree char *bare = g_strndup(quoted + 1, strlen(quoted) - 2);
    return mps_field_is(&reader->line, field, quoted) || mps_field_is(&reader->line, field, bare);
}

static bool read_column(Reader *reader)
{
    const int last = MIN(reader->line.n_fields, MPS_MOST_FIELDS) - 1;
    if (last > 0 &&
        (reader->draft->text[reader->line.fields[last].start] == '\'' ||
         is_marker(reader, last, "'INTORG'") || is_marker(reader, last, "'INTEND'")) &&
        is_marker(reader, last - 1, "'MARKER'")) {
        reader->is_marked = is_marker(reader, last, "'INTORG'");
        return reader->is_marked || is_marker(reader, last, "'INTEND'") ||
               draft_refuse(reader->draft, reader->line.span, _("special ordered sets (SOS)"));
    }
    const bool is_named = reader->line.n_fields % 2 == 1;
    if (reader->line.n_fields < 2 || reader->line.n_fields > 5 ||
        (!is_named && (!reader->is_fixed || reader->column == NONE)))
        return fail_line(reader, _("a column, and one or two rows with their numbers"));
    if (is_named) {
        g_autofree char *name = mps_field_text(&reader->line, 0);
        if (*name == '$')
            draft_notice(reader->draft, reader->line.fields[0],
                         _("“%s” is read as the name of one variable."), name);
        const int known = draft_find_variable(reader->draft, name);
        if (known != NONE && known != reader->column)
            draft_notice(reader->draft, reader->line.fields[0],
                         _("The column “%s” is given in two places. Its entries are added."), name);
        reader->column = draft_use_variable(reader->draft, name, reader->line.span);
        if (reader->column == NONE)
            return false;
        draft_variable(reader->draft, reader->column)->is_integer |= reader->is_marked;
    }
    return read_pairs(reader, is_named);
}

static bool is_first_set(Reader *reader, int field)
{
    g_autofree char *name = mps_field_text(&reader->line, field);
    char **first = &reader->sets[reader->section];
    if (!*first)
        *first = g_strdup(name);
    if (!g_str_equal(*first, name))
        draft_notice(reader->draft, reader->line.fields[field],
                     _("Only the set “%s” is used, and “%s” is left out."), *first, name);
    return g_str_equal(*first, name);
}

static bool read_sides(Reader *reader)
{
    const bool is_named = reader->line.n_fields % 2 == 1;
    if (reader->line.n_fields < 2 || reader->line.n_fields > 5)
        return fail_line(reader, _("one or two rows with their numbers"));
    return (is_named && !is_first_set(reader, 0)) || read_pairs(reader, is_named);
}

static void set_bound(Reader *reader, Item *variable, mpq_srcptr value)
{
    const MpsLine *line = &reader->line;
    if (mps_field_is(line, 0, "BV")) {
        item_make_binary(variable);
        return;
    }
    const Relation side = mps_field_is(line, 0, "UP|UI|PL")   ? RELATION_AT_MOST
                          : mps_field_is(line, 0, "LO|LI|MI") ? RELATION_AT_LEAST
                                                              : RELATION_EQUAL;
    draft_notice_rebound(reader->draft, variable, side, line->span);
    item_limit(variable, side, value);
    variable->is_integer |= mps_field_is(line, 0, "UI|LI");
    variable->low.is_finite &= !mps_field_is(line, 0, "MI|FR");
    variable->high.is_finite &= !mps_field_is(line, 0, "PL|FR");
}

/* The set's name may be left out, and a number may follow a bound that needs none. */
static int find_column_field(const Reader *reader, bool has_value)
{
    const MpsLine *line = &reader->line;
    if (has_value || line->n_fields != 3 || !mps_field_is_number(line, 2))
        return line->n_fields > 2 + has_value ? 2 : 1;
    g_autofree char *name = mps_field_text(line, 2);
    return draft_find_variable(reader->draft, name) != NONE ? 2 : 1;
}

static bool read_bound(Reader *reader)
{
    Draft *draft = reader->draft;
    if (mps_field_is(&reader->line, 0, "SC|SI"))
        return draft_refuse(draft, reader->line.span, _("semicontinuous variables"));
    const bool has_value = mps_field_is(&reader->line, 0, "UP|LO|FX|LI|UI");
    if ((!has_value && !mps_field_is(&reader->line, 0, "FR|MI|PL|BV")) ||
        reader->line.n_fields < 2 + has_value || reader->line.n_fields > 4)
        return fail_line(reader, _("a kind of bound such as UP, a column and a number"));
    const int column = find_column_field(reader, has_value);
    if (column == 2 && !is_first_set(reader, 1))
        return true;
    g_autofree char *name = mps_field_text(&reader->line, column);
    g_auto(mpq_t) value = RATIONAL_ZERO;
    const int index = draft_find_variable(draft, name);
    if (index == NONE)
        return draft_fail_quoting(draft, reader->line.fields[column],
                                  _("There is no column “%s”."));
    if (has_value && !draft_read_number(draft, reader->line.fields[column + 1], value))
        return false;
    set_bound(reader, draft_variable(draft, index), value);
    return true;
}

static bool read_data(Reader *reader)
{
    if (reader->is_fixed && reader->section >= SECTION_ROWS)
        mps_line_split_fixed(&reader->line, is_name, reader);
    switch (reader->line.n_fields == 0 ? SECTION_NAME : reader->section) {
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
        return draft_fail_quoting(reader->draft, reader->line.fields[0],
                                  _("“%s” is not a section of an MPS file."));
    }
}

static const char *refused_feature(const Reader *reader)
{
    if (mps_field_is(&reader->line, 0, "SOS|SETS"))
        return _("special ordered sets (SOS)");
    if (mps_field_is(&reader->line, 0, "QUADOBJ|QMATRIX|QSECTION|QCMATRIX|CSECTION"))
        return _("quadratic terms");
    if (mps_field_is(&reader->line, 0, "GENCONS|PWLOBJ"))
        return _("general or piecewise-linear constraints");
    return mps_field_is(&reader->line, 0, "INDICATORS") ? _("indicator constraints") : NULL;
}

/* PuLP and lp_solve mark a maximum only in a comment. lp_solve has then negated the objective. */
static void read_comment(Reader *reader)
{
    const char *line = reader->draft->text + reader->line.span.start;
    if (g_ascii_strncasecmp(line, "*SENSE:Max", strlen("*SENSE:Max")) == 0) {
        reader->draft->sense = SENSE_MAXIMIZE;
        draft_notice(reader->draft, reader->line.span,
                     _("The objective is maximized, as the SENSE comment says. Other programs may "
                       "minimize it."));
    } else if (g_str_has_prefix(line, "*<meta origsense='MAX'") && !strstr(line, "\nOBJSENSE")) {
        draft_notice(
            reader->draft, reader->line.span,
            _("lp_solve wrote this maximum as the minimum of its negative, and so it is read."));
    }
}

/* Some programs write quadratic terms after the end, so those are no note. */
static bool read_note(Reader *reader)
{
    const MpsLine *line = &reader->line;
    const char *word = line->text + line->fields[0].start;
    const bool is_heading =
        line->n_fields <= 2 && g_ascii_isupper(word[0]) && g_ascii_isupper(word[1]);
    if (is_heading && refused_feature(reader))
        return draft_refuse(reader->draft, line->span, refused_feature(reader));
    if (!reader->has_note)
        draft_notice(reader->draft, line->span,
                     _("The text after ENDATA is taken for a note, and left out."));
    reader->has_note = true;
    return true;
}

/* A section's word stands by itself, or at the margin with one word more. */
static bool read_line(Reader *reader)
{
    static const char *const names[N_SECTIONS] = {
        "NAME",   "OBJSENSE", "OBJNAME", "ROWS|LAZYCONS|USERCUTS", "COLUMNS", "RHS",
        "RANGES", "BOUNDS",   "ENDATA"};
    MpsLine *line = &reader->line;
    const bool is_comment = line->text[line->span.start] == '*';
    const int longest_header = 2000;
    if (is_comment && reader->section == SECTION_NAME && line->span.start < longest_header)
        read_comment(reader);
    mps_line_split_free(line, is_name, reader);
    if (line->n_fields == 0 || is_comment)
        return true;
    if (reader->section == SECTION_ENDATA)
        return read_note(reader);
    const bool is_at_margin = line->fields[0].start == line->span.start;
    if (line->n_fields <= (is_at_margin ? 2 : 1) && refused_feature(reader))
        return draft_refuse(reader->draft, line->span, refused_feature(reader));
    if (mps_field_is(line, 0, "NAME") && reader->section < SECTION_ROWS &&
        (is_at_margin || reader->section == SECTION_NAME)) {
        g_free(reader->draft->title);
        reader->draft->title =
            g_strstrip(span_text(line->text, (Span){line->fields[0].end, line->span.end}));
        return true;
    }
    if (is_at_margin && line->n_fields > 1 && mps_field_is(line, 0, "ENDATA") &&
        !mps_field_is_number(line, 2)) {
        reader->section = SECTION_ENDATA;
        return read_note(reader);
    }
    for (Section section = SECTION_OBJSENSE; section < N_SECTIONS; section++) {
        if (!mps_field_is(line, 0, names[section]) ||
            line->n_fields > (section <= SECTION_OBJNAME ? 2 : 1))
            continue;
        reader->section = section;
        return line->n_fields == 1 ||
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

/* What goes unsaid of a variable's bounds, on which readers differ. */
static void complete_bounds(Draft *draft, Item *variable)
{
    if (variable->is_declared_binary)
        return;
    if (variable->is_integer && !variable->low.is_set && !variable->high.is_set) {
        item_make_binary(variable);
        draft_notice(draft, (Span){0, 0}, _("Integer columns with no bounds are 0 or 1."));
    } else if (variable->is_integer && !variable->high.is_set) {
        draft_notice(draft, (Span){0, 0},
                     _("Integer columns with only a lower bound have no upper bound. GLPK gives "
                       "them one of 1."));
    } else if (!variable->low.is_set && variable->high.is_finite &&
               rational_sign(variable->high.value) < 0) {
        variable->low.is_finite = false;
        draft_notice(draft, (Span){0, 0},
                     _("A negative upper bound, with no lower bound, makes the lower bound −∞."));
    }
}

static bool finish(Reader *reader)
{
    Draft *draft = reader->draft;
    if (reader->section != SECTION_ENDATA)
        return draft_fail(draft, reader->line.span,
                          _("The file ends without ENDATA, so it may have been cut short."));
    if (reader->objective && !reader->has_objective)
        return draft_fail(draft, (Span){0, 0}, _("There is no row “%s”."), reader->objective);
    apply_ranges(reader);
    for (int j = 0; j < (int)draft->variables->len; j++)
        complete_bounds(draft, draft_variable(draft, j));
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
        reader->line.span = (Span){length, length};
    return length > long_text;
}

static bool read_layout(Draft *draft, bool is_fixed)
{
    g_autoptr(GHashTable) spare_rows = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(Sparse) ranges = sparse_new();
    Reader reader = {
        draft,          is_fixed,        .line.text = draft->text, .spare_rows = spare_rows,
        .column = NONE, .ranges = ranges};
    bool is_read = true;
    for (int start = 0; is_read && draft->text[start];
         start = reader.line.span.end + (draft->text[reader.line.span.end] == '\n')) {
        reader.line.span = (Span){start, start + (int)strcspn(draft->text + start, "\n")};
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
