/* Gomory cuts, a frame at a time. */
#include "lenses/integer/integer-words.h"
#include "lenses/integer/json.h"
#include "lenses/integer/pages.h"
#include "lenses/simplex/choices.h"

/* By round: the column that the student cuts from, or NONE. */
const Choice sources_choice = {.lifetime = LASTS_DOCUMENT};

static void *find_cuts(const Inputs *inputs, GError **error)
{
    if (inputs->study->problem->unions->len > 0)
        return refuse_option(error, "%s", words_no_cuts_for_unions());
    g_autoptr(GArray) sources = choices_list(inputs->choices, &sources_choice);
    Cutting *cutting = cutting_new(inputs->study->problem, sources, inputs->progress);
    return cutting ? g_memdup2(&(Cuts){cutting, cutting_frames(cutting)}, sizeof(Cuts)) : NULL;
}

static void cuts_free(void *data)
{
    Cuts *cuts = data;
    g_array_unref(cuts->frames);
    cutting_free(cuts->cutting);
    g_free(cuts);
}

const Analysis cuts_analysis = {find_cuts, cuts_free, CHOICES(&sources_choice)};

int cuts_count_steps(const Context *context)
{
    return (int)((const Cuts *)context->answer.value)->frames->len;
}

static Frame frame_of(const Context *context)
{
    return g_array_index(((const Cuts *)context->answer.value)->frames, Frame,
                         (int)context->position);
}

static bool offers_sources(const Cuts *cuts, Frame frame)
{
    return frame.stage != STAGE_PIVOT && cutting_round(cuts->cutting, frame.round)->cut;
}

static void choose_source(Event *event)
{
    const Cuts *cuts = event->context->answer.value;
    if (!cuts || cuts->frames->len == 0 || !offers_sources(cuts, frame_of(event->context)) ||
        event->row == NONE)
        return;
    const int round = frame_of(event->context).round;
    const Walk *optimum = cutting_round(cuts->cutting, round)->optimum;
    g_autoptr(Basis) basis = walk_basis_at(optimum, walk_length(optimum) - 1);
    g_autoptr(Cut) cut = cut_new(basis, event->row);
    if (cut)
        choices_set_list(event->choices, &sources_choice, round, &basis->basic[event->row], 1);
    else
        event->reply = (Reply){
            REPLY_TELL,
            g_strdup(_("A cut needs the row of a variable that must be an integer and is not."))};
}

void cuts_describe(const Context *context, Page *page)
{
    const Cuts *cuts = context->answer.value;
    const Cutting *cutting = cuts->cutting;
    Typeset *set = page->set;
    page_add_paragraph(page, "scaling", STYLE_FAINT,
                       context->position < 1 ? words_scaling(set, cutting) : NULL);
    if (cuts->frames->len == 0) {
        page_add_paragraph(page, "reason", STYLE_REASON, words_cutting_end(set, cutting));
        return;
    }
    const Frame frame = frame_of(context);
    page_add(page, BLOCK_HEADING, words_frame_title(set, cutting, frame))->name = "heading";
    /* On paper, a cut's tableau stands just above it. */
    if (context->medium != MEDIUM_PAPER || frame.stage != STAGE_CUT)
        block_listen(
            page_add_table(page, "tableau", _("Tableau"),
                           table_of_frame(set, cutting, frame, chosen_notation(context->choices))),
            choose_source);
    page_add_table(page, "rounding", _("The source row, rounded"),
                   table_of_rounding(set, cutting, frame));
    page_add_paragraph(page, "reason", STYLE_REASON, words_frame(set, cutting, frame));
    page_add(page, BLOCK_HINT,
             offers_sources(cuts, frame) ? _("Choose another fractional row to cut from that one.")
                                         : NULL);
}

/* With nothing to cut from, it takes a search to tell unbounded from infeasible. */
static Finding finding_of(const Cutting *cutting)
{
    g_autoptr(Standing) search = cutting->end == CUTTING_NO_OPTIMUM
                                     ? optimum_find(cutting->problem, LIMIT_CHECK_NODES, NULL)
                                     : NULL;
    if (search)
        return search->finding;
    return cutting->end == CUTTING_INTEGRAL     ? FINDING_OPTIMAL
           : cutting->end == CUTTING_INFEASIBLE ? FINDING_INFEASIBLE
                                                : FINDING_LIMIT;
}

char *cuts_json(const Context *context)
{
    const Cutting *cutting = ((const Cuts *)context->answer.value)->cutting;
    return json_of_cutting(cutting, finding_of(cutting));
}
