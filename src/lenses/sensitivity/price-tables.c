#include "lenses/sensitivity/price-tables.h"

#include "lenses/sensitivity/range-words.h"
#include "simplex/textbook/tableau.h"

/* The two tables have the same shape. */
typedef enum {
    FIELD_NAME,
    FIELD_ACTIVITY, /* a row's left side */
    FIELD_VALUE,
    FIELD_PRICE,
    FIELD_PARAMETER,
    FIELD_INCREASE,
    FIELD_DECREASE,
    FIELD_FROM,
    FIELD_TO,
    N_FIELDS,
} Field;

typedef struct {
    Table *table;
    bool shows[N_FIELDS];
} Sheet;

/* NULL if there are no values to list. */
static const Vector *point_of(PriceReport report)
{
    return report.solution && report.solution->status == STATUS_OPTIMAL
               ? report.solution->certificate->point
               : report.point;
}

static Sheet sheet_new(PriceReport report, ParameterKind kind)
{
    const bool is_optimal = point_of(report) != NULL;
    const bool is_full = is_optimal && report.detail == DETAIL_FULL;
    const bool has_ranges = is_optimal && report.detail >= DETAIL_BRIEF;
    Sheet sheet = {NULL,
                   {[FIELD_NAME] = true,
                    [FIELD_ACTIVITY] = is_full && kind == PARAMETER_RHS,
                    [FIELD_VALUE] = is_optimal,
                    [FIELD_PRICE] = is_optimal && report.detail >= DETAIL_PRICES,
                    [FIELD_PARAMETER] = is_full || !is_optimal,
                    [FIELD_INCREASE] = has_ranges,
                    [FIELD_DECREASE] = has_ranges,
                    [FIELD_FROM] = is_full,
                    [FIELD_TO] = is_full}};
    int count = 0;
    for (Field field = 0; field < N_FIELDS; field++)
        count += sheet.shows[field];
    sheet.table = table_new(count);
    return sheet;
}

static void add_line(const Sheet *sheet, int key, const char *const line[N_FIELDS], unsigned style)
{
    Table *table = sheet->table;
    table_add_row(table, key);
    int column = 0;
    for (Field field = 0; field < N_FIELDS; field++)
        if (sheet->shows[field])
            table_put(table, column++, line[field] ? line[field] : "",
                      style | (field == FIELD_NAME ? CELL_LEFT : 0));
    if (key != NONE && table->n_rows == table->n_heading_rows + 1)
        table_style_row(table, table->n_heading_rows, CELL_RULE_ABOVE);
}

/* A heading with a line break takes two rows, if the table has ranges and so is wide. */
static void add_headings(Typeset *set, const Sheet *sheet, const char *headings[N_FIELDS])
{
    const char *upper[N_FIELDS] = {NULL};
    headings[FIELD_INCREASE] = _("Allowable\nincrease");
    headings[FIELD_DECREASE] = _("Allowable\ndecrease");
    headings[FIELD_FROM] = _("From");
    headings[FIELD_TO] = _("To");
    for (Field field = 0; field < N_FIELDS; field++) {
        const char *text = headings[field];
        const char *second = text ? strchr(text, '\n') : NULL;
        if (second && sheet->shows[FIELD_INCREASE]) {
            upper[field] = typeset_take(set, g_strndup(text, (gsize)(second - text)));
            headings[field] = second + 1;
        } else if (second) {
            headings[field] = typeset_take(set, g_strdelimit(g_strdup(text), "\n", ' '));
        }
    }
    if (sheet->shows[FIELD_INCREASE])
        add_line(sheet, NONE, upper, CELL_HEADING);
    add_line(sheet, NONE, headings, CELL_HEADING);
    sheet->table->n_heading_rows = sheet->table->n_rows;
}

static void fill_range(Typeset *set, const char *line[N_FIELDS], PriceReport report,
                       Parameter parameter)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    parameter_value(value, set->problem, parameter);
    line[FIELD_PARAMETER] = typeset_number(set, value);
    if (!report.ranges)
        return;
    const Range *range = ranges_get(report.ranges, parameter);
    if (report.detail == DETAIL_FULL) {
        line[FIELD_FROM] = words_limit(set, range, END_LOW, value);
        line[FIELD_TO] = words_limit(set, range, END_HIGH, value);
    }
    for (End end = END_LOW; end <= END_HIGH; end++) {
        mpq_abs(value, range->ends[end].theta);
        line[end == END_LOW ? FIELD_DECREASE : FIELD_INCREASE] =
            limit_is_finite(&range->ends[end]) ? typeset_number(set, value) : "∞";
    }
}

static const OneSidedPrices *differing_prices(PriceReport report, int constraint)
{
    const OneSidedPrices *prices = report.one_sided ? report.one_sided->pdata[constraint] : NULL;
    return prices && prices_differ(prices) ? prices : NULL;
}

static const char *price_words(Typeset *set, PriceReport report, int constraint)
{
    const OneSidedPrices *prices = differing_prices(report, constraint);
    if (!prices)
        return typeset_number(set, report.solution->certificate->multipliers->at[constraint]);
    const char *sides[2];
    for (End end = END_LOW; end <= END_HIGH; end++)
        sides[end] = prices->is_feasible[end] ? typeset_number(set, prices->price[end]) : "∅";
    return typeset_printf(set, "↑%s ↓%s", sides[END_HIGH], sides[END_LOW]);
}

const char *words_two_prices(PriceReport report)
{
    for (guint i = 0; report.one_sided && i < report.one_sided->len; i++)
        if (differing_prices(report, (int)i))
            return _("The optimum is degenerate: ↑ is the price of a unit more, ↓ of a unit less, "
                     "and ∅ means infeasible. The allowable changes are those of one basis.");
    return "";
}

Table *table_of_rows(Typeset *set, PriceReport report)
{
    const Problem *problem = set->problem;
    const Sheet sheet = sheet_new(report, PARAMETER_RHS);
    add_headings(
        set, &sheet,
        (const char *[N_FIELDS]){_("Row"), _("Value"), _("Slack"), _("Shadow\nprice"), _("RHS")});
    g_auto(mpq_t) number = RATIONAL_ZERO;
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        const Constraint *row = problem_constraint(problem, i);
        const char *line[N_FIELDS] = {row->name};
        if (row->kind != CONSTRAINT_ROW)
            continue;
        if (point_of(report)) {
            if (report.point)
                constraint_slack(number, row, report.point);
            else
                basis_slack(number, report.solution->basis, i);
            line[FIELD_VALUE] = typeset_number(set, number);
        }
        if (sheet.shows[FIELD_ACTIVITY]) {
            (row->relation == RELATION_AT_LEAST ? mpq_add : mpq_sub)(number, row->rhs, number);
            line[FIELD_ACTIVITY] = typeset_number(set, number);
        }
        if (sheet.shows[FIELD_PRICE])
            line[FIELD_PRICE] = price_words(set, report, i);
        fill_range(set, line, report, (Parameter){PARAMETER_RHS, i});
        add_line(&sheet, i, line, 0);
        table_cell(sheet.table, sheet.table->n_rows - 1, 0)->constraint = i;
    }
    return sheet.table;
}

Table *table_of_variables(Typeset *set, PriceReport report)
{
    const Sheet sheet = sheet_new(report, PARAMETER_COST);
    add_headings(
        set, &sheet,
        (const char *[N_FIELDS]){_("Variable"), NULL, _("Value"), _("Reduced\ncost"), _("Cost")});
    for (int j = 0; j < problem_n_variables(set->problem); j++) {
        const char *line[N_FIELDS] = {typeset_join(set, typeset_variable(set, j), " ← ",
                                                   problem_variable(set->problem, j)->stands_for)};
        if (point_of(report))
            line[FIELD_VALUE] = typeset_number(set, point_of(report)->at[j]);
        if (sheet.shows[FIELD_PRICE])
            line[FIELD_PRICE] = typeset_number(set, report.solution->reduced_costs->at[j]);
        fill_range(set, line, report, (Parameter){PARAMETER_COST, j});
        add_line(&sheet, j, line, 0);
    }
    return sheet.table;
}

Table *table_of_matrix(Typeset *set, int chosen_row, int chosen_variable)
{
    const Problem *problem = set->problem;
    const int n_variables = problem_n_variables(problem);
    if ((long)n_variables * problem_n_constraints(problem) > LIMIT_TABLEAU_ENTRIES)
        return NULL;
    Table *table = table_new(1 + n_variables);
    table_add_headings(table, _("Row"), NULL);
    for (int j = 0; j < n_variables; j++)
        table_put(table, 1 + j, typeset_variable(set, j), CELL_HEADING);
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        const Constraint *row = problem_constraint(problem, i);
        if (row->kind != CONSTRAINT_ROW)
            continue;
        g_autoptr(Vector) entries = sparse_to_vector(row->terms, n_variables);
        table_add_row(table, i);
        table_put(table, 0, row->name, CELL_LEFT)->constraint = i;
        set->keeps_decimals = row->source.has_decimals;
        for (int j = 0; j < n_variables; j++)
            table_put(table, 1 + j, typeset_number(set, entries->at[j]),
                      i == chosen_row && j == chosen_variable ? CELL_PIVOT : 0)
                ->column_key = j;
        set->keeps_decimals = false;
    }
    if (table->n_rows > 1)
        table_style_row(table, 1, CELL_RULE_ABOVE);
    return table;
}
