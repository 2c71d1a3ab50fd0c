/* Spreadsheet tables: a header of names, an objective row labelled max or min, and a row for each
 * constraint. Rows labelled lower, upper and type say more about the variables. */
#include "formats/cells.h"
#include "formats/foreign/formats.h"
#include "formats/pattern.h"
#include "language/reader.h"

#include <string.h>

enum {
    MOST_LINES_ABOVE = 200,
    MOST_CELLS = LIMIT_VARIABLES + 100,
};

typedef struct {
    char separator;
    int header; /* where that row starts */
    int label_column;
} Layout;

typedef struct {
    Draft *draft;
    Layout layout;
    GArray *header;
    GArray *variables; /* of int, by column: its variable, or NONE */
    bool has_lower_row;
} Reader;

static const SheetCell *cell_at(const GArray *row, int column)
{
    static const SheetCell blank = {(char *)"", {0, 0}};
    return column < (int)row->len ? &g_array_index(row, SheetCell, column) : &blank;
}

static bool has_letter(const char *text)
{
    while (*text && !g_unichar_isalpha(g_utf8_get_char(text)))
        text = g_utf8_next_char(text);
    return *text;
}

static int first_filled(const GArray *row, int column)
{
    while (column < (int)row->len && !*cell_at(row, column)->text)
        column++;
    return column;
}

static bool read_relation(const char *text, Relation *relation)
{
    static const char *const spellings[][8] = {{">=", "=>", "≥", ">", "≧", "⩾", "> =", NULL},
                                               {"=", "==", NULL},
                                               {"<=", "=<", "≤", "<", "≦", "⩽", "< =", NULL}};
    for (*relation = RELATION_AT_LEAST; *relation <= RELATION_AT_MOST; ++*relation)
        if (g_strv_contains(spellings[*relation + 1], text))
            return true;
    return false;
}

/* The column of the row's relation, or its length if it has none. */
static int find_relation(const GArray *row, int label_column, Relation *relation)
{
    int column = label_column + 1;
    while (column < (int)row->len && !read_relation(cell_at(row, column)->text, relation))
        column++;
    return column;
}

static bool has_relation(const GArray *row)
{
    Relation relation;
    return find_relation(row, first_filled(row, 0), &relation) < (int)row->len;
}

static bool is_number(const char *text)
{
    return pattern_matches("^[^\\pL<>=]*\\d[^\\pL<>=]*([eE][-+]?\\d+)?$", text);
}

/* Whether the cells are pieces of a formula that happens to hold the separator, such as
 * max (2, 5, 3) x, or a sum with tabs between its terms. */
static bool is_cut_formula(const GArray *row)
{
    for (int column = 0; column < (int)row->len; column++) {
        const char *text = cell_at(row, column)->text;
        const bool is_vector = *text && strchr("([", *text) && is_number(text) &&
                               has_letter(cell_at(row, column + 1)->text);
        if (is_vector || g_str_equal(text, "+") || !strpbrk(text, "([{") != !strpbrk(text, ")]}"))
            return true;
    }
    return false;
}

/* A row that has a relation is a constraint, whatever its label says. */
static bool is_objective_row(const GArray *row)
{
    const int label = first_filled(row, 0);
    const char *text = cell_at(row, label)->text;
    return (g_ascii_strncasecmp(text, "max", 3) == 0 || g_ascii_strncasecmp(text, "min", 3) == 0) &&
           pattern_matches("^(max|min)(imi[sz]e|imum)?\\b[^+<>]*$", text) &&
           is_number(cell_at(row, first_filled(row, label + 1))->text) && !has_relation(row) &&
           !is_cut_formula(row);
}

static bool is_declaration_label(const char *text)
{
    return pattern_matches("^(lower|upper)( bounds?)?$|^type$", text);
}

/* Whether it has a word where the rows under it have their first number. */
static bool may_be_header(const GArray *row, bool follows_header)
{
    const int label = first_filled(row, 0);
    const char *text =
        cell_at(row, first_filled(row, MAX(1, MIN(label + 1, (int)row->len - 1))))->text;
    return row->len > 1 && has_letter(text) &&
           !(follows_header &&
             (is_number(text) || is_declaration_label(cell_at(row, label)->text)));
}

/* The header is the last such row above the objective, and above any constraint that precedes it.
 */
static bool find_layout_with(const char *text, Layout *layout)
{
    int position = 0;
    int n_constraints = 0;
    layout->header = NONE;
    for (int count = 0;
         text[position] && count < MOST_LINES_ABOVE + MIN(n_constraints, LIMIT_ROWS + 1); count++) {
        const int start = position;
        g_autoptr(GArray) row = cells_read_row(text, &position, layout->separator, MOST_CELLS);
        if (!row)
            return false;
        layout->label_column = first_filled(row, 0);
        if (layout->header != NONE && is_objective_row(row))
            return true;
        if (layout->header != NONE && has_relation(row) &&
            is_number(cell_at(row, (int)row->len - 1)->text))
            n_constraints++;
        else if (n_constraints == 0 && may_be_header(row, layout->header != NONE))
            layout->header = start;
    }
    return false;
}

static bool find_layout(const char *text, Layout *layout)
{
    for (const char *separator = "\t;,"; *separator; separator++) {
        layout->separator = *separator;
        if (strchr(text, *separator) && find_layout_with(text, layout))
            return true;
    }
    return false;
}

bool sheet_recognize(const char *text)
{
    Layout layout;
    return find_layout(text, &layout);
}

/* Chinese and Japanese keyboards type digits, points and signs in their full width. */
static gunichar narrow(gunichar c)
{
    const gunichar zero = 0xFF10;
    return c >= zero - ('0' - '-') && c <= zero + 9 ? c - zero + '0' : c;
}

/* Takes out currency signs and the marks between thousands. Where semicolons part the cells, a lone
 * comma is a decimal one; elsewhere 1,200 is left for the number's reader to refuse. */
static char *plain_number(const Reader *reader, const char *cell)
{
    const char *comma = strrchr(cell, ',');
    const char *point = strrchr(cell, '.');
    const bool commas_group = comma && (point > comma || comma != strchr(cell, ','));
    const bool points_group = point && (comma > point || point != strchr(cell, '.'));
    const bool has_decimal_comma = points_group || reader->layout.separator == ';';
    GString *plain = g_string_new(*cell == '(' ? "-" : "");
    for (const char *p = cell; *p; p = g_utf8_next_char(p)) {
        const gunichar c = narrow(g_utf8_get_char(p));
        const bool groups = (c == ',' && commas_group) || (c == '.' && points_group) ||
                            (g_unichar_isspace(c) && !strchr(cell, '/'));
        if (c == '%')
            g_string_append(plain, "/100");
        else if (!groups && g_unichar_type(c) != G_UNICODE_CURRENCY_SYMBOL)
            g_string_append_unichar(plain, c == ',' && has_decimal_comma ? '.' : c);
    }
    return g_string_free(plain, FALSE);
}

static bool read_number(const Reader *reader, const SheetCell *cell, mpq_ptr value)
{
    mpq_set_ui(value, 0, 1);
    if (!*cell->text || g_str_equal(cell->text, "-"))
        return true;
    const char *digits = cell->text + (*cell->text == '-');
    if (reader->layout.separator == ';' && strchr(digits, '.') &&
        pattern_matches("^[1-9]\\d{0,2}\\.\\d{3}$", digits))
        return draft_fail_quoting(reader->draft, cell->span,
                                  _("“%s” could be thousands, or a decimal. Save the table without "
                                    "marks between thousands."));
    const int start = cell->span.start + (reader->draft->text[cell->span.start] == '"');
    if (*digits && !*decimal_skip(digits, true) &&
        strncmp(reader->draft->text + start, cell->text, strlen(cell->text)) == 0)
        return draft_read_number(reader->draft, (Span){start, start + (int)strlen(cell->text)},
                                 value);
    g_autofree char *plain = plain_number(reader, cell->text);
    if (lpp_read_constant(value, plain))
        return true;
    return draft_fail_quoting(reader->draft, cell->span,
                              pattern_matches("^-?\\d{1,3},\\d{3}$", plain)
                                  ? _("“%s” could be thousands, or a decimal. Save the table "
                                      "without marks between thousands.")
                                  : _("“%s” should be a number."));
}

/* The variables' columns end at the first relation below, less any column of totals. */
static bool name_variables(Reader *reader, int position)
{
    Draft *draft = reader->draft;
    int end = (int)reader->header->len;
    Relation relation;
    for (bool is_found = false; !is_found && draft->text[position];) {
        g_autoptr(GArray) row =
            cells_read_row(draft->text, &position, reader->layout.separator, MOST_CELLS);
        const int column = row ? find_relation(row, reader->layout.label_column, &relation) : 0;
        is_found = !row || column < (int)row->len;
        end = row && is_found ? column : end;
    }
    for (int column = 0; column < end; column++) {
        const SheetCell *cell = cell_at(reader->header, column);
        const bool is_total =
            column == end - 1 && pattern_matches("\\b(totals?|sums?|used|usage|lhs|left( hand)? "
                                                 "side|sumproduct|achieved|actual)\\b|^amount$",
                                                 cell->text);
        const bool is_variable = column > reader->layout.label_column && *cell->text && !is_total;
        if (is_total)
            draft_notice(draft, cell->span,
                         _("The column “%s” is taken for computed totals, and left out."),
                         cell->text);
        if (is_variable && draft_find_variable(draft, cell->text) != NONE)
            return draft_fail_quoting(draft, cell->span, _("Two columns are called “%s”."));
        const int variable = is_variable ? draft_use_variable(draft, cell->text, cell->span) : NONE;
        g_array_append_val(reader->variables, variable);
    }
    return !draft->error;
}

static int variable_in(const Reader *reader, int column)
{
    return column < (int)reader->variables->len ? g_array_index(reader->variables, int, column)
                                                : NONE;
}

static bool read_terms(const Reader *reader, const GArray *row, int end, Sparse *terms)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    if (first_filled(row, 0) < reader->layout.label_column)
        draft_notice(reader->draft, cell_at(row, first_filled(row, 0))->span,
                     _("Cells before a row’s label are left out."));
    for (int column = reader->layout.label_column + 1; column < end; column++) {
        const SheetCell *cell = cell_at(row, column);
        const bool is_total =
            column < (int)reader->variables->len && *cell_at(reader->header, column)->text;
        if (variable_in(reader, column) == NONE && *cell->text && !is_total)
            draft_notice(reader->draft, cell->span,
                         _("Cells with no variable’s name above them are left out."));
        if (variable_in(reader, column) == NONE)
            continue;
        if (!read_number(reader, cell, value))
            return false;
        if (!rational_is_zero(value))
            mpq_set(sparse_append(terms, variable_in(reader, column)), value);
    }
    return true;
}

static bool read_constraint(Reader *reader, const GArray *row, int relation_column,
                            Relation relation)
{
    const SheetCell *label = cell_at(row, reader->layout.label_column);
    const int rhs_column = first_filled(row, relation_column + 1);
    const char *last_heading = cell_at(reader->header, relation_column - 1)->text;
    if (rhs_column >= (int)row->len &&
        pattern_matches("^(rhs|right|limit|avail|capacity|requi)", last_heading))
        return draft_fail(reader->draft, cell_at(row, relation_column)->span,
                          _("The right-hand side goes after the relation."));
    if (rhs_column >= (int)row->len)
        draft_notice(reader->draft, cell_at(row, relation_column)->span,
                     _("Where no number follows the relation, the right-hand side is 0."));
    g_auto(mpq_t) rhs = RATIONAL_ZERO;
    Item *item = draft_add_row(reader->draft, *label->text ? label->text : NULL, label->span);
    if (!item || !read_terms(reader, row, relation_column, item->terms) ||
        !read_number(reader, cell_at(row, rhs_column), rhs))
        return false;
    item_limit(item, relation, rhs);
    if (rhs_column + 1 < (int)row->len)
        draft_notice(reader->draft, cell_at(row, rhs_column + 1)->span,
                     _("Cells after a right-hand side are left out."));
    return true;
}

static bool read_type(Reader *reader, const SheetCell *cell, Item *variable)
{
    if (pattern_matches("^bin(ary)?$", cell->text))
        item_make_binary(variable);
    else if (pattern_matches("^(free|urs)$", cell->text))
        variable->low.is_finite = variable->low.is_set && variable->low.is_finite;
    else if (pattern_matches("^int(eger)?$", cell->text))
        variable->is_integer = true;
    else if (!pattern_matches("^(real|continuous)$", cell->text))
        return draft_fail_quoting(reader->draft, cell->span,
                                  _("A type is integer, binary, free or real, not “%s”."));
    return true;
}

/* A side of RELATION_EQUAL is the row of types. */
static bool read_declarations(Reader *reader, const GArray *row, Relation side)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    reader->has_lower_row |= side == RELATION_AT_LEAST;
    for (int column = 0; column < (int)row->len; column++) {
        const SheetCell *cell = cell_at(row, column);
        Item *variable = variable_in(reader, column) != NONE && *cell->text
                             ? draft_variable(reader->draft, variable_in(reader, column))
                             : NULL;
        if (!variable && *cell->text && column > reader->layout.label_column)
            draft_notice(reader->draft, cell->span,
                         _("Cells with no variable’s name above them are left out."));
        if (!variable)
            continue;
        if (side != RELATION_EQUAL)
            draft_notice_rebound(reader->draft, variable, side, cell->span);
        if (side == RELATION_EQUAL && !read_type(reader, cell, variable))
            return false;
        if (side != RELATION_EQUAL &&
            pattern_matches("^([-−+]?(inf|infinity|∞)|free|none)$", cell->text))
            (side == RELATION_AT_LEAST ? &variable->low : &variable->high)->is_finite = false;
        else if (side != RELATION_EQUAL && read_number(reader, cell, value))
            item_limit(variable, side, value);
    }
    return !reader->draft->error;
}

static bool read_row(Reader *reader, const GArray *row, bool *has_objective)
{
    Draft *draft = reader->draft;
    const SheetCell *label = cell_at(row, MIN(reader->layout.label_column, first_filled(row, 0)));
    Relation relation = RELATION_EQUAL;
    const int relation_column = find_relation(row, reader->layout.label_column, &relation);
    if (!*has_objective && is_objective_row(row)) {
        *has_objective = true;
        draft->sense =
            g_ascii_strncasecmp(label->text, "max", 3) == 0 ? SENSE_MAXIMIZE : SENSE_MINIMIZE;
        return read_terms(reader, row, (int)row->len, draft->costs);
    }
    if (relation_column < (int)row->len)
        return read_constraint(reader, row, relation_column, relation);
    if (is_declaration_label(label->text))
        return read_declarations(reader, row,
                                 g_ascii_tolower(*label->text) == 'l'   ? RELATION_AT_LEAST
                                 : g_ascii_tolower(*label->text) == 'u' ? RELATION_AT_MOST
                                                                        : RELATION_EQUAL);
    const bool is_caption = first_filled(row, 0) + 1 == (int)row->len &&
                            !is_number(cell_at(row, first_filled(row, 0))->text);
    if (*has_objective && !is_caption &&
        !pattern_matches("^(solution|values?|decisions?( variables)?)$", label->text))
        return draft_fail(draft, label->span,
                          _("This row has no relation, such as <=, in a cell of its own."));
    draft_notice(draft, label->span, _("The row “%s” is no constraint, and is left out."),
                 cell_at(row, first_filled(row, 0))->text);
    return true;
}

static void read_title(Reader *reader)
{
    GString *title = g_string_new(NULL);
    for (int position = 0; position < reader->layout.header;) {
        g_autoptr(GArray) row =
            cells_read_row(reader->draft->text, &position, reader->layout.separator, MOST_CELLS);
        for (int column = first_filled(row, 0); column < (int)row->len;
             column = first_filled(row, column + 1))
            if (!g_str_has_prefix(cell_at(row, column)->text, "sep="))
                g_string_append_printf(title, "%s\n", cell_at(row, column)->text);
    }
    reader->draft->title = g_strstrip(g_string_free(title, FALSE));
}

bool sheet_read(Draft *draft)
{
    g_autoptr(GArray) variables = g_array_new(FALSE, FALSE, sizeof(int));
    Reader reader = {draft, .variables = variables};
    if (!find_layout(draft->text, &reader.layout))
        return draft_fail(
            draft, (Span){0, 0},
            _("A table needs a header of variable names, and under it a row labelled max or min."));
    read_title(&reader);
    int position = reader.layout.header;
    g_autoptr(GArray) header = reader.header =
        cells_read_row(draft->text, &position, reader.layout.separator, MOST_CELLS);
    bool is_read = name_variables(&reader, position);
    for (bool has_objective = false; is_read && draft->text[position];) {
        const Span start = {position, position};
        g_autoptr(GArray) row =
            cells_read_row(draft->text, &position, reader.layout.separator, MOST_CELLS);
        if (!row)
            return draft_fail(draft, start,
                              _("This row has a quote that is never closed, or more cells than the "
                                "limit of 20,000 variables allows."));
        is_read = row->len == 0 || read_row(&reader, row, &has_objective);
    }
    if (!reader.has_lower_row)
        draft_notice(draft, cell_at(header, 0)->span,
                     _("The variables are non-negative, as in Excel."));
    return is_read;
}
