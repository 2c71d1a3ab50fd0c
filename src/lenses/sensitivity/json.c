#include "lenses/sensitivity/json.h"

#include "lenses/simplex/json.h"
#include "text/json.h"

static void add_linear(Json *json, const char *key, const Linear *linear)
{
    json_begin_object(json, key);
    json_add_number(json, "intercept", linear->constant);
    json_add_number(json, "slope", linear->slope);
    json_end_object(json);
}

static void add_formula(Json *json, const Fraction *in_theta, mpq_srcptr base)
{
    g_auto(Fraction) formula = FRACTION_UNSET;
    fraction_shift(&formula, in_theta, base);
    if (fraction_is_linear(&formula)) {
        json_add_number(json, "slope", formula.above.slope);
        json_add_number(json, "intercept", formula.above.constant);
    } else {
        add_linear(json, "numerator", &formula.above);
        add_linear(json, "denominator", &formula.below);
    }
}

static void add_span(Json *json, const Range *span, mpq_srcptr base)
{
    json_add_limit(json, "from", span, END_LOW, base);
    json_add_limit(json, "to", span, END_HIGH, base);
    if (span->ends[END_LOW].is_open)
        json_add_boolean(json, "from_open", true);
    if (span->ends[END_HIGH].is_open)
        json_add_boolean(json, "to_open", true);
}

static void add_bases(Json *json, const WhatIf *what_if, const Stretch *stretch, mpq_srcptr base)
{
    json_begin_array(json, "bases");
    for (int k = stretch->first; k <= stretch->last; k++) {
        const Piece *piece = sweep_piece(what_if->sweep, k);
        json_begin_object(json, NULL);
        add_span(json, piece->span, base);
        json_begin_array(json, "basis");
        for (guint c = 0; c < piece->columns->len; c++)
            json_add_column(json, NULL, what_if->family->forms[0],
                            g_array_index(piece->columns, int, c));
        json_end_array(json);
        json_end_object(json);
    }
    json_end_array(json);
}

static void add_pieces(Json *json, const WhatIf *what_if, mpq_srcptr base)
{
    json_begin_array(json, "pieces");
    for (int k = 0; k < (int)what_if->sweep->stretches->len; k++) {
        const Stretch *stretch = sweep_stretch(what_if->sweep, k);
        json_begin_object(json, NULL);
        add_span(json, stretch->span, base);
        json_add_status(json, "status", stretch->typical->status);
        if (stretch->typical->status == STATUS_OPTIMAL) {
            add_formula(json, &stretch->typical->objective, base);
            add_bases(json, what_if, stretch, base);
        }
        json_end_object(json);
    }
    json_end_array(json);
}

static void add_at_theta(Json *json, const AtTheta *at_theta)
{
    json_begin_object(json, "at");
    json_add_number(json, "theta", at_theta->theta);
    json_add_solution(json, at_theta->changed->solution);
    if (at_theta->repair.walk) {
        json_begin_object(json, "repair");
        json_add_walk(json, at_theta->repair.walk);
        json_end_object(json);
    }
    json_end_object(json);
}

char *json_of_what_if(const WhatIf *what_if, const AtTheta *at_theta)
{
    Json *json = json_start();
    g_auto(mpq_t) base = RATIONAL_ZERO;
    change_base(base, what_if->change);
    json_add_number(json, "value", base);
    if (what_if->range) {
        json_begin_object(json, "basis_range");
        add_span(json, what_if->range, base);
        json_end_object(json);
    }
    if (what_if->safe) {
        json_begin_object(json, "hundred_percent_range");
        add_span(json, what_if->safe, base);
        json_end_object(json);
    }
    add_pieces(json, what_if, base);
    if (at_theta)
        add_at_theta(json, at_theta);
    return json_finish(json, what_if->study->problem);
}
