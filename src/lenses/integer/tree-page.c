/* Branch and bound, a step at a time, in an order or as the student chooses. */
#include "lenses/integer/integer-words.h"
#include "lenses/integer/json.h"
#include "lenses/integer/pages.h"

/* Three numbers for each branching of the student's. */
static const Choice branchings_choice = {.lifetime = LASTS_DOCUMENT};
/* The node that was clicked, and the step at which it was. */
static const Choice node_choice = {.lifetime = LASTS_DOCUMENT};
/* Which of those on offer. */
static const Choice split_choice = {.lifetime = LASTS_DOCUMENT};

static void keep_branchings(Event *event, int count, const int added[3])
{
    choices_set_list(event->choices, &branchings_choice, 3 * count, added, added ? 3 : 0);
    choices_set(event->choices, &node_choice, NULL);
    choices_set(event->choices, &split_choice, NULL);
}

static void start_over(Event *event)
{
    keep_branchings(event, 0, NULL);
    event->reply = (Reply){REPLY_GO_TO, .step = 0};
}

const Choice order_choice = {
    "order",
    CHOICE_WORD,
    N_("Order of the Nodes"),
    N_("For branch: depth (the default), breadth or best"),
    N_("ORDER"),
    WORDS("depth", "breadth", "best", "chosen"),
    WORDS(N_("Depth first"), N_("Breadth first"), N_("Best bound"), N_("I choose")),
    .is_minor = true,
    .on_change = start_over};

const Choice node_limit_choice = {"node-limit",
                                  CHOICE_COUNT,
                                  NULL,
                                  N_("For branch: stop after this many nodes, 1000 unless given"),
                                  "N",
                                  .lifetime = LASTS_DOCUMENT,
                                  .is_minor = true};

static void *grow_tree(const Inputs *inputs, GError **error G_GNUC_UNUSED)
{
    g_autoptr(GArray) numbers = choices_list(inputs->choices, &branchings_choice);
    g_autoptr(GArray) branchings = g_array_new(FALSE, FALSE, sizeof(Branching));
    for (guint k = 0; k < numbers->len; k += 3) {
        const int *given = &g_array_index(numbers, int, k);
        g_array_append_vals(branchings, &(Branching){given[0], {given[1], given[2]}}, 1);
    }
    const SearchOptions options = {
        (Order)choices_word(inputs->choices, &order_choice),
        choices_count(inputs->choices, &node_limit_choice, LIMIT_TREE_NODES), branchings,
        inputs->study->solution->basis};
    return search_new(inputs->study->problem, &options, inputs->progress);
}

const Analysis tree_analysis = {grow_tree, (GDestroyNotify)search_free,
                                CHOICES(&order_choice, &node_limit_choice, &branchings_choice)};

static bool is_choosing(const Context *context)
{
    return context->medium == MEDIUM_SCREEN &&
           choices_word(context->choices, &order_choice) == ORDER_CHOSEN;
}

int tree_count_steps(const Context *context)
{
    return is_choosing(context) ? 0 : search_last_step(context->answer.value) + 1;
}

int tree_step(const Context *context)
{
    return is_choosing(context) ? search_last_step(context->answer.value) : (int)context->position;
}

static const Node *clicked_node(const Context *context)
{
    const Search *search = context->answer.value;
    g_autoptr(GArray) clicked = choices_list(context->choices, &node_choice);
    const int number = clicked->len > 0 && g_array_index(clicked, int, 1) == tree_step(context)
                           ? g_array_index(clicked, int, 0)
                           : NONE;
    return number != NONE && number < (int)search->nodes->len &&
                   search_node(search, number)->born <= tree_step(context)
               ? search_node(search, number)
               : NULL;
}

const Node *tree_lit_node(const Context *context)
{
    const Search *search = context->answer.value;
    const int step = tree_step(context);
    if (clicked_node(context))
        return clicked_node(context);
    return step < search_last_step(search) ? search->steps->pdata[step + 1]
                                           : search_best_bound_at(search, step);
}

static void choose_node(Event *event)
{
    if (!event->context->answer.value)
        return;
    choices_set_list(event->choices, &node_choice, 0,
                     (const int[]){event->row, tree_step(event->context)}, 2);
    choices_set(event->choices, &split_choice, NULL);
}

void tree_click(Event *event)
{
    event->row = event->target.kind == TARGET_NODE ? event->target.index : NONE;
    if (event->is_beside)
        choose_node(event);
    else
        event->reply.kind = REPLY_DECLINE;
}

static GArray *splits_on_offer(const Context *context)
{
    const Node *node = context->answer.value ? tree_lit_node(context) : NULL;
    return node && node->fate == FATE_OPEN ? node_splits(node, context->study->problem)
                                           : g_array_new(FALSE, FALSE, sizeof(Split));
}

static void choose_split(Event *event)
{
    choices_set_list(event->choices, &split_choice, 0, &event->row, 1);
}

static int chosen_split(const Context *context, const GArray *splits)
{
    const int chosen = choices_count(context->choices, &split_choice, 0);
    return chosen < (int)splits->len ? chosen : 0;
}

static void branch(Event *event)
{
    const Context *context = event->context;
    g_autoptr(GArray) splits = splits_on_offer(context);
    if (splits->len == 0)
        return;
    const Split split = g_array_index(splits, Split, chosen_split(context, splits));
    keep_branchings(event, tree_step(context),
                    (const int[]){tree_lit_node(context)->number, split.is_union, split.index});
}

static void take_back(Event *event)
{
    if (event->context->answer.value)
        keep_branchings(event, MAX(tree_step(event->context) - 1, 0), NULL);
}

void tree_turn_page(Event *event)
{
    if (is_choosing(event->context) && event->direction != 0)
        (event->direction > 0 ? branch : take_back)(event);
    else
        event->reply.kind = REPLY_DECLINE;
}

static void offer_splits(const Context *context, Page *page)
{
    g_autoptr(GArray) splits = splits_on_offer(context);
    page->area = AREA_FOOT;
    Control *button =
        page_add_control(page, CONTROL_BUTTON, "branch", _("Branch the Node on"), branch);
    Control *menu =
        page_add_control(page, CONTROL_MENU, "split", _("What to Branch On"), choose_split);
    button->is_suggested = true;
    button->is_disabled = menu->is_disabled = splits->len == 0;
    menu->selected = chosen_split(context, splits);
    for (guint k = 0; k < splits->len; k++)
        g_ptr_array_add(menu->items,
                        (char *)words_split(page->set, g_array_index(splits, Split, k)));
    page_add_take_back(page, take_back, tree_step(context) > 0);
}

static void print_step(const Context *context, Page *page)
{
    const Search *search = context->answer.value;
    const int step = tree_step(context);
    page_add_lines(page, words_tree_step(page->set, search, step),
                   words_standing(page->set, search, step));
    if (context->medium == MEDIUM_SLIDES || step == search_last_step(search))
        page_add_control(page, CONTROL_FIGURE, "tree", NULL, NULL);
    if (step < search_last_step(search))
        return;
    if (context->medium == MEDIUM_PAPER)
        page_add_table(page, "nodes", NULL, table_of_nodes(page->set, search, step));
    g_autoptr(Standing) standing = search_standing(search, search->problem);
    page_add_lines(page, words_finding(page->set, standing),
                   words_finding_detail(page->set, standing));
}

void tree_describe(const Context *context, Page *page)
{
    if (context->medium != MEDIUM_SCREEN) {
        print_step(context, page);
        return;
    }
    const Search *search = context->answer.value;
    const int step = tree_step(context);
    const Node *lit = tree_lit_node(context);
    Typeset *set = page->set;
    page->area = AREA_HEAD;
    page_add_paragraph(page, "standing", STYLE_STRONG, words_standing(set, search, step));
    page_add_control(page, CONTROL_FIGURE, "tree", _("The tree"), NULL);
    page->area = AREA_BODY;
    page_add_paragraph(page, "story", STYLE_REASON,
                       clicked_node(context) ? words_node(set, search, lit, step)
                                             : words_tree_step(set, search, step));
    Block *nodes = page_add_table(
        page, "nodes", _("Nodes"),
        table_choose_row(table_of_nodes(set, search, step), lit ? lit->number : NONE));
    nodes->style = STYLE_WIDE;
    block_listen(nodes, choose_node);
    if (is_choosing(context))
        offer_splits(context, page);
}

char *tree_json(const Context *context)
{
    return json_of_tree(context->answer.value);
}
