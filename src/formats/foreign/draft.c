#include "formats/foreign/draft.h"

#include <string.h>

enum {
    INFINITE_EXPONENT = 30,
    MOST_NOTICES = 40,
};

static Item *item_new(const char *name)
{
    Item *item = g_new(Item, 1);
    *item = (Item){
        g_strdup(name), {false, false, RATIONAL_ZERO}, {false, false, RATIONAL_ZERO}, sparse_new()};
    return item;
}

static void item_free(void *data)
{
    Item *item = data;
    g_free(item->name);
    mpq_clears(item->low.value, item->high.value, NULL);
    sparse_free(item->terms);
    g_free(item);
}

Draft *draft_new(const char *text)
{
    Draft *draft = g_new(Draft, 1);
    *draft = (Draft){.text = text,
                     .notices = diagnostic_list_new(),
                     .sense = SENSE_MINIMIZE,
                     .costs = sparse_new(),
                     .constant = RATIONAL_ZERO,
                     .variables = g_ptr_array_new_with_free_func(item_free),
                     .rows = g_ptr_array_new_with_free_func(item_free),
                     .variable_index = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                     .row_index = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    return draft;
}

void draft_free(Draft *draft)
{
    g_clear_pointer(&draft->error, diagnostic_free);
    g_ptr_array_unref(draft->notices);
    g_free(draft->title);
    sparse_free(draft->costs);
    mpq_clear(draft->constant);
    g_ptr_array_unref(draft->variables);
    g_ptr_array_unref(draft->rows);
    g_hash_table_unref(draft->variable_index);
    g_hash_table_unref(draft->row_index);
    g_free(draft);
}

static int find(const Draft *draft, GHashTable *index, const char *name)
{
    g_autofree char *folded = draft->folds_case ? g_utf8_casefold(name, -1) : NULL;
    return GPOINTER_TO_INT(g_hash_table_lookup(index, folded ? folded : name)) - 1;
}

static Item *add(const Draft *draft, GPtrArray *items, GHashTable *index, Item *item)
{
    g_ptr_array_add(items, item);
    if (item->name)
        g_hash_table_insert(
            index, draft->folds_case ? g_utf8_casefold(item->name, -1) : g_strdup(item->name),
            GUINT_TO_POINTER(items->len));
    return item;
}

int draft_find_variable(const Draft *draft, const char *name)
{
    return find(draft, draft->variable_index, name);
}

int draft_find_row(const Draft *draft, const char *name)
{
    return find(draft, draft->row_index, name);
}

int draft_use_variable(Draft *draft, const char *name, Span place)
{
    const int index = draft_find_variable(draft, name);
    if (index != NONE)
        return index;
    if (draft->text && draft->variables->len >= LIMIT_VARIABLES) {
        draft->is_refusal =
            !draft_fail(draft, place, _("There are more variables than the limit of 20,000."));
        return NONE;
    }
    add(draft, draft->variables, draft->variable_index, item_new(name))->low.is_finite = true;
    return (int)draft->variables->len - 1;
}

Item *draft_add_row(Draft *draft, const char *name, Span place)
{
    if (!draft->text || draft->rows->len < LIMIT_ROWS)
        return add(draft, draft->rows, draft->row_index, item_new(name));
    draft->is_refusal =
        !draft_fail(draft, place, _("There are more rows than the limit of 1,000."));
    return NULL;
}

static void renumber_terms(Sparse *terms, const int *new_index)
{
    for (int k = 0; k < terms->length; k++) {
        terms->entries[k].index = new_index[terms->entries[k].index];
        g_assert(terms->entries[k].index != NONE);
    }
}

void draft_remove_variables(Draft *draft, const bool *is_removed)
{
    gsize count = 0;
    g_autofree Item **variables = (Item **)g_ptr_array_steal(draft->variables, &count);
    g_autofree int *new_index = g_new(int, count + 1);
    g_hash_table_remove_all(draft->variable_index);
    for (gsize j = 0; j < count; j++) {
        new_index[j] = is_removed[j] ? NONE : (int)draft->variables->len;
        if (is_removed[j])
            item_free(variables[j]);
        else
            add(draft, draft->variables, draft->variable_index, variables[j]);
    }
    renumber_terms(draft->costs, new_index);
    for (int i = 0; i < (int)draft->rows->len; i++)
        renumber_terms(draft_row(draft, i)->terms, new_index);
}

bool number_is_infinite(mpq_srcptr value)
{
    if (mpz_size(mpq_numref(value)) <= 1)
        return false;
    g_auto(mpq_t) least = RATIONAL_ZERO;
    rational_set_power_of_ten(least, INFINITE_EXPONENT);
    mpz_mul(mpq_numref(least), mpq_numref(least), mpq_denref(value));
    return mpz_cmpabs(mpq_numref(value), mpq_numref(least)) >= 0;
}

static void set_edge(Edge *edge, mpq_srcptr value, int side)
{
    edge->is_set = true;
    edge->is_finite = rational_sign(value) != side || !number_is_infinite(value);
    mpq_set(edge->value, value);
}

void item_limit(Item *item, Relation relation, mpq_srcptr value)
{
    if (relation != RELATION_AT_MOST)
        set_edge(&item->low, value, -1);
    if (relation != RELATION_AT_LEAST)
        set_edge(&item->high, value, 1);
}

void item_make_free(Item *variable)
{
    variable->low.is_finite = variable->high.is_finite = false;
    variable->low.is_set = variable->high.is_set = true;
}

void item_make_binary(Item *variable)
{
    variable->is_integer = variable->is_declared_binary = true;
}

void draft_notice_rebound(Draft *draft, const Item *variable, Relation relation, Span place)
{
    if ((relation != RELATION_AT_MOST && variable->low.is_set && variable->low.is_finite) ||
        (relation != RELATION_AT_LEAST && variable->high.is_set && variable->high.is_finite))
        draft_notice(draft, place, _("“%s” is given the same bound twice. The later one holds."),
                     variable->name);
}

bool draft_fail(Draft *draft, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (!draft->error)
        draft->error = diagnostic_new(DIAGNOSTIC_ERROR, draft->text, span,
                                      g_strdup_vprintf(format, arguments));
    va_end(arguments);
    return false;
}

bool draft_fail_quoting(Draft *draft, Span span, const char *format)
{
    if (span.start == span.end && !draft->text[span.start])
        return draft_fail(draft, span, _("The text ends in the middle of the model."));
    g_autofree char *excerpt = span_excerpt(draft->text, span);
    return draft_fail(draft, span, format, excerpt);
}

bool draft_refuse(Draft *draft, Span span, const char *feature)
{
    draft->is_refusal = true;
    return draft_fail(draft, span, _("This model has %s, which Cornerpoint cannot honour."),
                      feature);
}

void draft_notice(Draft *draft, Span span, const char *format, ...)
{
    if (draft->notices->len > MOST_NOTICES)
        return;
    va_list arguments;
    va_start(arguments, format);
    char *message = draft->notices->len < MOST_NOTICES
                        ? g_strdup_vprintf(format, arguments)
                        : g_strdup(_("There are more notices from here on."));
    va_end(arguments);
    for (guint k = 0; k < draft->notices->len && message; k++)
        if (g_str_equal(((const Diagnostic *)draft->notices->pdata[k])->message, message))
            g_clear_pointer(&message, g_free);
    if (message)
        g_ptr_array_add(draft->notices, diagnostic_new(NOTICE_IMPORT, draft->text, span, message));
}

bool span_is_one_of(const char *text, Span span, const char *choices)
{
    const size_t length = (size_t)(span.end - span.start);
    for (const char *choice = choices; *choice; choice += *choice == '|') {
        const size_t own = strcspn(choice, "|");
        if (own == length && g_ascii_strncasecmp(choice, text + span.start, length) == 0)
            return true;
        choice += own;
    }
    return false;
}

static const char *skip_digits(const char *p)
{
    while (g_ascii_isdigit(*p))
        p++;
    return p;
}

const char *decimal_skip(const char *p, bool takes_exponent)
{
    const char *end = skip_digits(p);
    if (*end == '.' && (end > p || g_ascii_isdigit(end[1])))
        end = skip_digits(end + 1);
    if (end == p || !takes_exponent || g_ascii_tolower(*end) != 'e')
        return end;
    const char *exponent = end + 1 + (end[1] == '+' || end[1] == '-');
    return g_ascii_isdigit(*exponent) ? skip_digits(exponent) : end;
}

static bool is_infinity(const char *p, const char *end)
{
    return (end - p == 3 || end - p == 8) &&
           g_ascii_strncasecmp(p, "infinity", (gsize)(end - p)) == 0;
}

static bool read_unsigned(Draft *draft, const char *p, Span span, mpq_ptr value)
{
    const char *end = draft->text + span.end;
    char digits[LIMIT_DIGITS + 1];
    long count = 0;
    long places = 0;
    for (bool is_past_point = false; p < end && g_ascii_tolower(*p) != 'e' && count < LIMIT_DIGITS;
         p++) {
        places += is_past_point;
        is_past_point = is_past_point || *p == '.';
        if (*p != '.')
            digits[count++] = *p;
    }
    digits[count] = '\0';
    const gint64 exponent = p == end                     ? 0
                            : g_ascii_tolower(*p) == 'e' ? g_ascii_strtoll(p + 1, NULL, 10)
                                                         : LIMIT_DIGITS;
    if (exponent > LIMIT_DIGITS - count || exponent < count - LIMIT_DIGITS) {
        draft->is_refusal = true;
        return draft_fail(draft, span, _("This number is longer than the limit of 1,000 digits."));
    }
    mpz_set_str(mpq_numref(value), digits, 10);
    mpz_ui_pow_ui(mpq_denref(value), 10, (unsigned long)ABS(exponent - places));
    if (exponent > places) {
        mpz_mul(mpq_numref(value), mpq_numref(value), mpq_denref(value));
        mpz_set_ui(mpq_denref(value), 1);
    }
    mpq_canonicalize(value);
    return true;
}

bool draft_read_number(Draft *draft, Span span, mpq_ptr value)
{
    const char *start = draft->text + span.start;
    const char *end = draft->text + span.end;
    const char *p = start + (start < end && (*start == '-' || *start == '+'));
    if (is_infinity(p, end))
        rational_set_power_of_ten(value, INFINITE_EXPONENT);
    else if (p == end || (decimal_skip(p, true) != end && decimal_skip(p, false) != end))
        return draft_fail_quoting(draft, span, _("“%s” should be a number."));
    else if (!read_unsigned(draft, p, span, value))
        return false;
    if (*start == '-')
        mpq_neg(value, value);
    return true;
}
