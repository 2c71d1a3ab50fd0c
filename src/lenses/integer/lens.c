#include "lenses/integer/lens.h"

#include "figures/tree/tree.h"
#include "language/edit.h"
#include "lens/plot.h"
#include "lenses/integer/integer-words.h"
#include "lenses/integer/layers.h"
#include "lenses/integer/pages.h"
#include "lenses/simplex/choices.h"
#include "text/solution-words.h"

typedef enum {
    PAGE_HULL,
    PAGE_CUTS,
    PAGE_YOUR_CUT,
    PAGE_TREE,
} IntegerPage;

static const Choice page_choice = {PAGE_CHOICE, WORDS("hull", "cuts", "your-cut", "tree"),
                                   WORDS(N_("Hull"), N_("Cuts"), N_("Your Cut"), N_("Tree"))};

static const char *objection(const Context *context)
{
    return problem_is_discrete(context->study->problem)
               ? NULL
               : _("This problem has no integer variables and no unions.");
}

static void make_integer(Event *event)
{
    event->reply = (Reply){
        REPLY_EDIT, lpp_edit_make_integer(event->context->text, event->context->study->problem)};
}

static void introduce(const Context *context, Page *page)
{
    if (!objection(context)) {
        page_add_choice(page, context, &page_choice)->kind = CONTROL_TABS;
        return;
    }
    page->area = AREA_BODY;
    page_add(page, BLOCK_HINT,
             _("This lens is for problems with “integer” or “binary” variables, or with “either { "
               "… } or { … }”."));
    page_add_control(page, CONTROL_BUTTON, "make_integer", _("Make the Variables Integer"),
                     make_integer);
}

static const Standing *optimum_of(const Context *context)
{
    return analysis_ask(&optimum_analysis, context).value;
}

static Box optima_box(const void *data)
{
    return box_of_optima(((const Context *)data)->study, optimum_of(data));
}

static void draw_page(Plot *plot, const Context *context)
{
    const void *value = context->answer.value;
    switch ((IntegerPage)choices_word(context->choices, &page_choice)) {
    case PAGE_HULL:
        if (((const Hull *)value)->hull)
            layer_hull(plot, ((const Hull *)value)->hull);
        layer_optima(plot, optimum_of(context));
        break;
    case PAGE_CUTS:
        if (cuts_count_steps(context) > 0)
            layer_cuts(plot, ((const Cuts *)value)->cutting, ((const Cuts *)value)->frames,
                       context->position);
        break;
    case PAGE_YOUR_CUT:
        layer_cut_check(plot, value);
        break;
    case PAGE_TREE:
        layer_nodes(plot, value, tree_step(context), tree_lit_node(context));
        break;
    }
}

static void draw(Plot *plot, const void *data)
{
    layer_pieces(plot);
    if (((const Context *)data)->answer.value)
        draw_page(plot, data);
    plot->kind->lattice(plot);
}

/* Once it is cut off, the relaxation's optimum is a corner like any other. */
static Figure *figure(const Context *context)
{
    const bool is_cut_off =
        choices_word(context->choices, &page_choice) == PAGE_CUTS && context->position >= 1;
    return context_plot(context, objection(context) ? (PlotFigure){0}
                                                    : (PlotFigure){.layers = draw,
                                                                   .wanted = optima_box,
                                                                   .hides_optimum = is_cut_off});
}

static Branch describe_node(int number, Typeset *set, const void *data)
{
    static const BranchKind kinds[] = {[FATE_OPEN] = BRANCH_OPEN,
                                       [FATE_BRANCHED] = BRANCH_INNER,
                                       [FATE_INFEASIBLE] = BRANCH_FAILED,
                                       [FATE_PRUNED] = BRANCH_CLOSED,
                                       [FATE_INTEGRAL] = BRANCH_SOLVED};
    const Node *node = search_node(((const Context *)data)->answer.value, number);
    const Fate fate = node_fate_at(node, tree_step(data));
    const Branch bare = {node->parent ? node->parent->number : NONE, kinds[fate]};
    return set ? (Branch){bare.parent, bare.kind, words_choice(set, node),
                          fate == FATE_INFEASIBLE ? "∅" : words_node_bound(set, node),
                          words_fate(fate)}
               : bare;
}

static Figure *tree(const Context *context)
{
    const Search *search = context->answer.value;
    if (!search)
        return NULL;
    const Node *lit = tree_lit_node(context);
    int count = 0;
    while (count < (int)search->nodes->len &&
           search_node(search, count)->born <= tree_step(context))
        count++;
    return tree_figure_new(
        (TreeContents){search->problem, count, lit ? lit->number : NONE, describe_node, context});
}

static void draw_optima(Plot *plot, const void *data)
{
    layer_pieces(plot);
    layer_optima(plot, optimum_of(data));
    plot->kind->lattice(plot);
}

static void summarize(const Context *context, Page *page)
{
    const Standing *standing = optimum_of(context);
    if (!standing)
        return;
    page_add(page, BLOCK_SECTION, _("The true optimum"));
    page_add(page, BLOCK_DISPLAY,
             typeset_join(page->set, words_finding(page->set, standing), "\n",
                          words_finding_detail(page->set, standing)));
    page_add_gap(page, context->study->solution, standing);
    page_add_figure(
        page, context,
        context_plot(context, (PlotFigure){.layers = draw_optima, .wanted = optima_box}));
}

/* An infeasible relaxation says it best. */
static void describe_verdict(const Context *context, Page *page)
{
    const Solution *relaxed = context->study->solution;
    Typeset *set = page->set;
    if (relaxed->status == STATUS_INFEASIBLE)
        return;
    page_add(page, BLOCK_PARAGRAPH, words_finding(set, context->answer.value));
    page_add_lines(page, words_finding_detail(set, context->answer.value),
                   relaxed->problem->sense == SENSE_NONE ? NULL : words_verdict(set, relaxed));
}

static const Lens hull_page = {
    .analysis = &hull_analysis, .describe = hull_describe, .figure = figure};

static const Lens cuts_page = {.choices = CHOICES(&sources_choice, NOTATION_CHOICES),
                               .analysis = &cuts_analysis,
                               .count_steps = cuts_count_steps,
                               .describe = cuts_describe,
                               .json = cuts_json,
                               .figure = figure};

static const Lens your_cut_page = {.choices = CHOICES(&cut_choice),
                                   .analysis = &cut_check_analysis,
                                   .introduce = your_cut_introduce,
                                   .describe = your_cut_describe,
                                   .figure = figure,
                                   .drag = your_cut_drag};

static const Lens tree_page = {.choices = CHOICES(&order_choice, &node_limit_choice),
                               .analysis = &tree_analysis,
                               .count_steps = tree_count_steps,
                               .describe = tree_describe,
                               .json = tree_json,
                               .figure = figure,
                               .second_figure = tree,
                               .click = tree_click,
                               .turn_page = tree_turn_page};

const Lens integer_lens = {
    "integer",
    N_("Integer"),
    CHOICES(&page_choice),
    .objection = objection,
    .pages = (const Lens *const[]){&hull_page, &cuts_page, &your_cut_page, &tree_page, NULL},
    .introduce = introduce,
    .summarize = summarize,
    .verdict = &(const Lens){.analysis = &optimum_analysis, .describe = describe_verdict}};
