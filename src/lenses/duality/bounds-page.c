/* Weak duality by hand: a slider for each multiplier, and the bound that they prove. */
#include "language/fragment.h"
#include "lenses/duality/dual-words.h"
#include "lenses/duality/json.h"
#include "lenses/duality/pages.h"

enum {
    MOST_SLIDERS = 100
};

const Choice multipliers_choice = {"multipliers",
                                   .help = N_("Find the bound that these values of y prove"),
                                   .argument = N_("Y1,Y2"), .lifetime = LASTS_SHAPE};

static void *read_multipliers(const Inputs *inputs, GError **error)
{
    const Duality *duality = inputs->earlier;
    const char *text = choices_text(inputs->choices, &multipliers_choice);
    Vector *y = text ? fragment_read_point(duality->dual->problem, text, error) : NULL;
    g_prefix_error(error, "%s ",
                   _("The multipliers are the dual’s variables, one for each row and bound."));
    return g_memdup2(
        &(Multipliers){duality, y ? y : vector_new(problem_n_variables(duality->dual->problem))},
        sizeof(Multipliers));
}

static void multipliers_free(void *data)
{
    vector_free(((Multipliers *)data)->y);
    g_free(data);
}

const Analysis multipliers_analysis = {read_multipliers, multipliers_free,
                                       CHOICES(&multipliers_choice), &duality_analysis};

static void choose(Event *event, const Vector *y)
{
    g_autoptr(GString) list = g_string_new(NULL);
    for (int k = 0; y && k < y->length; k++) {
        g_autofree char *number = rational_to_string(y->at[k]);
        g_string_append_printf(list, "%s%s", k > 0 ? ", " : "", number);
    }
    choices_set(event->choices, &multipliers_choice, y ? list->str : NULL);
}

static void slide(Event *event)
{
    const Multipliers *multipliers = event->context->answer.value;
    if (!multipliers)
        return;
    g_autoptr(Vector) y = vector_copy(multipliers->y);
    mpq_set(y->at[event->index], event->number);
    choose(event, y);
}

static void use_zero(Event *event)
{
    choose(event, NULL);
}

static void use_prices(Event *event)
{
    const Multipliers *multipliers = event->context->answer.value;
    if (multipliers)
        choose(event, multipliers->duality->optimum);
}

void bounds_click(Event *event)
{
    if (event->is_beside && event->point)
        choose(event, event->point);
    else
        event->reply.kind = REPLY_DECLINE;
}

/* Far enough for this row alone to cover each cost that it touches, and past its shadow price. */
static double reach_of(const Duality *duality, int variable)
{
    const Problem *primal = duality->dual->primal;
    const Sparse *terms = problem_constraint(primal, duality->dual->constraint_of[variable])->terms;
    double reach =
        duality->optimum ? 1.5 * fabs(rational_to_drawable(duality->optimum->at[variable])) : 0;
    g_auto(mpq_t) ratio = RATIONAL_ZERO;
    for (int k = 0; k < terms->length; k++) {
        sparse_get(ratio, primal->costs, terms->entries[k].index);
        mpq_div(ratio, ratio, terms->entries[k].value);
        reach = fmax(reach, fabs(rational_to_drawable(ratio)));
    }
    return reach > 1e-200 ? 1.25 * reach : 2;
}

/* The track keeps to the dual variable's sign, and catches at its shadow price. */
static void add_slider(Page *page, const Multipliers *multipliers, int variable)
{
    const Duality *duality = multipliers->duality;
    const Dual *dual = duality->dual;
    const int sign = dual_variable_sign(dual, variable);
    const double reach = reach_of(duality, variable);
    Typeset *set = page->set;
    const char *title =
        typeset_join(set, typeset_name(set, problem_variable(dual->problem, variable)->name), " ",
                     typeset_constraint_name(set, dual->constraint_of[variable]));
    Control *slider = page_add_control(
        page, CONTROL_SLIDER, typeset_printf(set, "multiplier_%d", variable), title, slide);
    slider->index = variable;
    slider->constraint = dual->constraint_of[variable];
    slider->value = typeset_take(set, rational_to_string(multipliers->y->at[variable]));
    slider->track = (Interval){sign > 0 ? 0 : -reach, sign < 0 ? 0 : reach};
    slider->stops = vector_new(2);
    if (duality->optimum)
        mpq_set(slider->stops->at[rational_sign(duality->optimum->at[variable]) > 0],
                duality->optimum->at[variable]);
}

void bounds_describe(const Context *context, Page *page)
{
    const Multipliers *multipliers = context->answer.value;
    const Duality *duality = multipliers->duality;
    const Vector *y = multipliers->y;
    const bool is_on_screen = context->medium == MEDIUM_SCREEN;
    for (int k = 0; is_on_screen && duality->dual->constraint_of[0] != NONE &&
                    k < MIN(y->length, MOST_SLIDERS);
         k++)
        add_slider(page, multipliers, k);
    page_add(page, BLOCK_HINT,
             y->length > MOST_SLIDERS ? _("Only the first 100 multipliers have sliders.") : NULL);
    page_add_paragraph(page, "combination", STYLE_STRONG,
                       words_combination(page->set, duality->dual, y));
    page_add_paragraph(page, "bound", STYLE_REASON,
                       is_on_screen ? words_bound(page->set, duality, y) : NULL);
    page_add_table(page, "comparison", _("Coefficients against costs"),
                   table_of_comparison(page->set, duality->dual, y));
    page_add(page, BLOCK_PARAGRAPH, is_on_screen ? NULL : words_bound(page->set, duality, y));
    page->area = AREA_FOOT;
    page_add_control(page, CONTROL_LABEL, "set", _("Set the multipliers to"), NULL);
    page_add_control(page, CONTROL_BUTTON, "zero", _("Zero"), use_zero);
    page_add_control(page, CONTROL_BUTTON, "use_prices", _("Shadow Prices"), use_prices)
        ->is_disabled = !duality->optimum;
}

char *bounds_json(const Context *context)
{
    const Multipliers *multipliers = context->answer.value;
    return json_of_bound(multipliers->duality, multipliers->y);
}
