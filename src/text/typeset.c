#include "text/typeset.h"

#include <string.h>

enum {
    ROUNDED_DIGITS = 5,
    LONGEST_FRACTION = 12,
    LONG_ROUNDED_DIGITS = 9,
    MOST_EXACT_PLACES = 8,
    MOST_WRITTEN_PLACES = 40,
};

Typeset *typeset_new(const Problem *problem, TypesetOptions options)
{
    Typeset *set = g_new(Typeset, 1);
    *set = (Typeset){
        .problem = problem, .options = options, .strings = g_ptr_array_new_with_free_func(g_free)};
    return set;
}

void typeset_free(Typeset *set)
{
    g_ptr_array_unref(set->strings);
    g_free(set->column_names);
    g_free(set);
}

const char *typeset_take(Typeset *set, char *text)
{
    g_ptr_array_add(set->strings, text);
    return text;
}

const char *typeset_printf(Typeset *set, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return typeset_take(set, text);
}

const char *typeset_join(Typeset *set, const char *first, const char *separator, const char *second)
{
    if (!first || !*first)
        return second ? second : "";
    if (!second || !*second)
        return first;
    /* The Chinese full stop brings its own space. */
    const bool is_spaced = g_str_equal(separator, " ") && g_str_has_suffix(first, "。");
    return typeset_take(set, g_strconcat(first, is_spaced ? "" : separator, second, NULL));
}

static const char *digits_of(Typeset *set, mpq_srcptr number, bool *is_exact)
{
    char *plain = NULL;
    *is_exact = true;
    if (rational_is_zero(number))
        return "0";
    const bool is_long =
        set->options.rounds_long &&
        mpz_sizeinbase(mpq_numref(number), 10) + mpz_sizeinbase(mpq_denref(number), 10) >
            LONGEST_FRACTION;
    if (set->options.decimals || set->keeps_decimals || is_long)
        plain = rational_to_decimal(number,
                                    set->keeps_decimals ? MOST_WRITTEN_PLACES : MOST_EXACT_PLACES);
    if (!plain && is_long)
        plain = rational_to_rounded(number, LONG_ROUNDED_DIGITS, is_exact);
    if (!plain)
        plain = set->options.decimals ? rational_to_rounded(number, ROUNDED_DIGITS, is_exact)
                                      : rational_to_string(number);
    typeset_take(set, plain);
    return *plain == '-' ? typeset_join(set, "−", "", plain + 1) : plain;
}

const char *typeset_number(Typeset *set, mpq_srcptr number)
{
    bool is_exact = true;
    const char *digits = digits_of(set, number, &is_exact);
    return is_exact ? digits : typeset_join(set, "≈", "", digits);
}

const char *typeset_factor(Typeset *set, mpq_srcptr number)
{
    const char *text = typeset_number(set, number);
    return rational_sign(number) < 0 ? typeset_printf(set, "(%s)", text) : text;
}

const char *typeset_equals(Typeset *set, const char *left, mpq_srcptr number)
{
    bool is_exact = true;
    const char *digits = digits_of(set, number, &is_exact);
    return typeset_join(set, left, is_exact ? " = " : " ≈ ", digits);
}

const char *typeset_tuple(Typeset *set, const Vector *vector)
{
    if (set->is_on_a_line && vector->length == 2)
        return typeset_number(set, vector->at[0]);
    GString *text = g_string_new("(");
    for (int k = 0; k < vector->length; k++)
        g_string_append_printf(text, "%s%s", k > 0 ? ", " : "", typeset_number(set, vector->at[k]));
    return typeset_take(set, g_string_free(g_string_append_c(text, ')'), FALSE));
}

const char *typeset_assignment(Typeset *set, const Vector *point, int most)
{
    GString *text = g_string_new(NULL);
    const int length = MIN(point->length, problem_n_own_variables(set->problem));
    bool skips_zeros = false;
    for (int j = 0; j < length && length > most; j++)
        skips_zeros = skips_zeros || !rational_is_zero(point->at[j]);
    for (int j = 0, count = 0; j < length && count < most; j++)
        if (!skips_zeros || !rational_is_zero(point->at[j]))
            g_string_append_printf(text, "%s%s", count++ > 0 ? ", " : "",
                                   typeset_equals(set, typeset_variable(set, j), point->at[j]));
    if (length > most)
        g_string_append(text, ", …");
    return typeset_take(set, g_string_free(text, FALSE));
}

static const char *lower_digits(Typeset *set, const char *stem, gssize length, const char *digits)
{
    GString *text = g_string_new_len(stem, length);
    for (; *digits; digits++)
        g_string_append_unichar(text, U'₀' + (gunichar)g_ascii_digit_value(*digits));
    return typeset_take(set, g_string_free(text, FALSE));
}

const char *typeset_name(Typeset *set, const char *name)
{
    const char *sign = strchr(name, '^');
    if (sign && (sign[1] == '+' || sign[1] == '-') && sign > name)
        return typeset_join(
            set, typeset_name(set, typeset_take(set, g_strndup(name, (size_t)(sign - name)))), "",
            sign[1] == '+' ? "⁺" : "⁻");
    const size_t letter = name_letter_length(name);
    const bool is_code = (name[letter] == '0' && name[letter + 1]) || strlen(name + letter) > 4;
    return letter > 0 && name[letter] && !is_code
               ? lower_digits(set, name, (gssize)letter, name + letter)
               : name;
}

const char *typeset_indexed(Typeset *set, const char *stem, int index)
{
    return lower_digits(set, stem, -1, typeset_printf(set, "%d", index));
}

const char *typeset_variable(Typeset *set, int variable)
{
    return typeset_name(set, problem_variable(set->problem, variable)->name);
}

const char *typeset_objective_name(Typeset *set)
{
    return typeset_name(set, set->problem->objective_name);
}

/* 3x₁ is set close, but 3 chairs and 1/2 x need a gap. */
static bool needs_gap(const char *number, const char *symbol)
{
    return strchr(number, '/') || g_unichar_isalpha(g_utf8_get_char(g_utf8_next_char(symbol)));
}

void typeset_append_term(Typeset *set, GString *sum, mpq_srcptr coefficient, const char *symbol)
{
    if (rational_is_zero(coefficient))
        return;
    const bool is_negative = rational_sign(coefficient) < 0;
    if (sum->len > 0)
        g_string_append(sum, is_negative ? " − " : " + ");
    else if (is_negative)
        g_string_append(sum, "−");

    g_auto(mpq_t) size = RATIONAL_ZERO;
    mpq_abs(size, coefficient);
    if (!symbol || !rational_equals_int(size, 1)) {
        const char *number = typeset_number(set, size);
        g_string_append(sum, number);
        g_string_append(sum, symbol && needs_gap(number, symbol) ? "\u00A0" : "");
    }
    g_string_append(sum, symbol ? symbol : "");
}

const char *typeset_with_m(Typeset *set, mpq_srcptr times_m, mpq_srcptr rest)
{
    if (rational_is_zero(times_m))
        return typeset_number(set, rest);
    GString *sum = g_string_new(NULL);
    typeset_append_term(set, sum, times_m, "M");
    typeset_append_term(set, sum, rest, NULL);
    return typeset_take_sum(set, sum);
}

void typeset_append_term_with_m(Typeset *set, GString *sum, mpq_srcptr times_m, mpq_srcptr rest,
                                const char *symbol)
{
    if (rational_is_zero(times_m) || !symbol) {
        typeset_append_term(set, sum, times_m, "M");
        typeset_append_term(set, sum, rest, symbol);
        return;
    }
    g_auto(mpq_t) sign = RATIONAL_ZERO;
    g_auto(mpq_t) size = RATIONAL_ZERO;
    g_auto(mpq_t) remainder = RATIONAL_ZERO;
    mpq_set_si(sign, rational_sign(times_m), 1);
    mpq_mul(size, sign, times_m);
    mpq_mul(remainder, sign, rest);
    typeset_append_term(set, sum, sign,
                        typeset_printf(set, rational_is_zero(rest) ? "%s%s" : "(%s)%s",
                                       typeset_with_m(set, size, remainder), symbol));
}

const char *typeset_take_sum(Typeset *set, GString *sum)
{
    if (sum->len == 0)
        g_string_append_c(sum, '0');
    return typeset_take(set, g_string_free(sum, FALSE));
}

const char *typeset_sum(Typeset *set, const Sparse *terms, mpq_srcptr constant)
{
    GString *sum = g_string_new(NULL);
    for (int k = 0; k < terms->length; k++)
        typeset_append_term(set, sum, terms->entries[k].value,
                            typeset_variable(set, terms->entries[k].index));
    if (constant)
        typeset_append_term(set, sum, constant, NULL);
    return typeset_take_sum(set, sum);
}

const char *typeset_linear(Typeset *set, mpq_srcptr constant, mpq_srcptr slope, const char *symbol)
{
    GString *sum = g_string_new(NULL);
    typeset_append_term(set, sum, constant, NULL);
    typeset_append_term(set, sum, slope, symbol);
    return typeset_take_sum(set, sum);
}

static const char *in_theta(Typeset *set, const Linear *linear, bool needs_brackets)
{
    const char *text = typeset_linear(set, linear->constant, linear->slope, "θ");
    return needs_brackets ? typeset_printf(set, "(%s)", text) : text;
}

const char *typeset_fraction(Typeset *set, const Fraction *fraction)
{
    const Linear *above = &fraction->above;
    const Linear *below = &fraction->below;
    if (fraction_is_linear(fraction))
        return in_theta(set, above, false);
    const bool is_sum = !rational_is_zero(above->constant) && !rational_is_zero(above->slope);
    const bool is_theta = rational_is_zero(below->constant) && rational_equals_int(below->slope, 1);
    return typeset_join(set, in_theta(set, above, is_sum), "/", in_theta(set, below, !is_theta));
}

char *typeset_bind_relations(const char *text)
{
    static GRegex *gaps;
    if (g_once_init_enter(&gaps))
        g_once_init_leave(
            &gaps,
            g_regex_new(" (?=[=≤≥<>] )|(?<= [=≤≥<>]) |(?<=,) (?=[^ ()]{1,12}(, [^ ()]{1,12})?\\))",
                        G_REGEX_OPTIMIZE, 0, NULL));
    return g_regex_replace_literal(gaps, text, -1, 0, "\u00A0", 0, NULL);
}

const char *typeset_relation(Relation relation)
{
    if (relation == RELATION_EQUAL)
        return "=";
    return relation == RELATION_AT_MOST ? "≤" : "≥";
}

const char *typeset_constraint(Typeset *set, const Constraint *constraint)
{
    set->keeps_decimals = constraint->source.has_decimals;
    const char *text = typeset_printf(set, "%s %s %s", typeset_sum(set, constraint->terms, NULL),
                                      typeset_relation(constraint->relation),
                                      typeset_number(set, constraint->rhs));
    set->keeps_decimals = false;
    return text;
}

const char *typeset_constraint_name(Typeset *set, int constraint)
{
    const Constraint *named = problem_constraint(set->problem, constraint);
    return named->name ? named->name : typeset_constraint(set, named);
}

const char *typeset_constraint_names(Typeset *set, const GArray *constraints)
{
    const guint most = 12;
    const char *names = "";
    for (guint k = 0; k < MIN(constraints->len, most); k++)
        names = typeset_join(set, names, ", ",
                             typeset_constraint_name(set, g_array_index(constraints, int, k)));
    return constraints->len > most ? typeset_join(set, names, ", ", "…") : names;
}
