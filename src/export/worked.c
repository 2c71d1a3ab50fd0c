#include "export/worked.h"

#include "export/figure.h"

#include "base/translation.h"
#include "lenses/duality/dual-words.h"
#include "lenses/integer/integer-words.h"
#include "lenses/sensitivity/price-tables.h"
#include "lenses/simplex/form-words.h"
#include "lenses/simplex/step-words.h"
#include "text/solution-words.h"
#include "text/statement.h"

#include <glib/gi18n.h>
#include <string.h>

enum {
    MOST_COLUMNS = 100,
    MOST_STEPS = 300,
};

typedef struct {
    Article *article;
    const SimplexRun *simplex;
    const Study *study;
    const WorkedOptions *options;
    Typeset *set;
    Easel easel;
    Progress *progress;
} Writer;

static void add(const Writer *writer, BlockKind kind, const char *text)
{
    article_add_text(writer->article, kind, text);
}

static void add_problem(const Writer *writer)
{
    const Problem *problem = writer->study->problem;
    add(writer, BLOCK_SECTION, _("The problem"));
    article_add_table(writer->article, table_of_statement(writer->set));
    add(writer, BLOCK_DISPLAY, words_restrictions(writer->set));
    if (problem_is_discrete(problem))
        add(writer, BLOCK_PARAGRAPH,
            _("All but the last section are about its linear relaxation."));
}

static void add_form(const Writer *writer)
{
    const EqualityForm *form = writer->simplex->route.walk->form;
    g_autoptr(GArray) passages = words_derivation(writer->set, form);
    add(writer, BLOCK_SECTION, _("Standard equality form"));
    for (guint k = 0; k < passages->len; k++) {
        add(writer, BLOCK_PARAGRAPH, g_array_index(passages, Passage, k).reason);
        add(writer, BLOCK_DISPLAY, g_array_index(passages, Passage, k).equations);
    }
    add(writer, BLOCK_PARAGRAPH,
        passages->len > 0 ? _("The problem becomes:") : _("The problem is in this form already."));
    article_add_table(writer->article, table_of_problem(writer->set, form, PHASE_TWO));
}

static void add_figure(const Writer *writer)
{
    const int last = walk_length(writer->simplex->route.walk) - 1;
    Scene *walk = figure_of_walk(&writer->easel, writer->simplex, last, false);
    Scene *scene =
        walk || last == 0 ? walk : figure_of_progress(&writer->easel, writer->simplex, last);
    if (scene)
        add(writer, BLOCK_SECTION,
            walk ? _("The region and the walk") : _("The objective along the walk"));
    article_add_figure(writer->article, scene);
}

static void add_step(const Writer *writer, int step)
{
    const Walk *walk = writer->simplex->route.walk;
    const Notation notation = writer->options->notation;
    g_autoptr(Typeset) set = typeset_new(walk->form->problem, writer->options->numbers);
    g_autoptr(Tableau) tableau = tableau_new(walk, step);
    add(writer, BLOCK_HEADING, words_step_heading(set, walk, tableau, step));
    if (writer->options->kind == WORKED_SLIDES)
        article_add_figure(writer->article,
                           figure_of_walk(&writer->easel, writer->simplex, step, true));
    article_add_table(writer->article,
                      table_of_step(set, tableau, notation, marks_of(tableau, BEAT_WHOLE)));
    add(writer, BLOCK_PARAGRAPH, words_step_reason(set, walk, tableau, BEAT_WHOLE));
    if (writer->options->shows_row_operations)
        add(writer, BLOCK_DISPLAY, words_row_operations(set, tableau, notation));
}

static void add_steps(const Writer *writer)
{
    const Walk *walk = writer->simplex->route.walk;
    for (int step = 0; step < walk_length(walk) && !progress_is_cancelled(writer->progress); step++)
        add_step(writer, step);
    add(writer, BLOCK_DISPLAY, words_cycle(writer->set, walk));
}

static void add_walk(const Writer *writer)
{
    const Walk *walk = writer->simplex->route.walk;
    const Phase first = walk_step(walk, 0)->phase;
    add(writer, BLOCK_SECTION, _("The simplex method"));
    if (first == PHASE_ONE || first == PHASE_BIG_M) {
        add(writer, BLOCK_PARAGRAPH,
            words_auxiliary(writer->set, walk->form, first == PHASE_BIG_M));
        article_add_table(writer->article, table_of_problem(writer->set, walk->form, first));
    }
    add_steps(writer);
}

/* A walk that cycles has no proof of its own. */
static void add_certificate(const Writer *writer)
{
    const Solution *solution = writer->study->solution;
    const Certificate *proof =
        writer->simplex->proof ? writer->simplex->proof : solution->certificate;
    Typeset *set = writer->set;
    add(writer, BLOCK_SECTION, _("The answer and its certificate"));
    add(writer, BLOCK_DISPLAY,
        typeset_join(set, words_verdict(set, solution), "\n", words_verdict_detail(set, solution)));
    add(writer, BLOCK_PARAGRAPH, words_proof_table(set, proof));
    article_add_table(writer->article, table_of_proof(set, proof));
}

static void add_dual(const Writer *writer)
{
    g_autoptr(Duality) duality = duality_new(writer->study, writer->progress);
    if (!duality)
        return;
    add(writer, BLOCK_SECTION, _("The dual"));
    article_add_table(writer->article, table_of_dual(writer->set, duality->dual));
    add(writer, BLOCK_PARAGRAPH, words_pairing(writer->set, duality));
    g_autoptr(SlacknessCheck) check =
        duality->optimum ? slackness_check_new(duality, writer->study->solution->certificate->point,
                                               writer->progress)
                         : NULL;
    if (check)
        article_add_table(writer->article, table_of_pairs(writer->set, check));
}

static void add_report(const Writer *writer)
{
    const Solution *solution = writer->study->solution;
    g_autoptr(Ranges) ranges =
        solution->status == STATUS_OPTIMAL ? ranges_new(solution, writer->progress) : NULL;
    g_autoptr(GPtrArray) one_sided =
        ranges ? one_sided_prices_new(solution, ranges, writer->progress) : NULL;
    const PriceReport report = {solution, ranges, one_sided, DETAIL_FULL};
    if (!one_sided)
        return;
    add(writer, BLOCK_SECTION, _("Sensitivity report"));
    article_add_table(writer->article, table_of_variables(writer->set, report));
    article_add_table(writer->article, table_of_rows(writer->set, report));
    add(writer, BLOCK_PARAGRAPH, words_two_prices(report));
}

static void add_integers(const Writer *writer)
{
    const Study *study = writer->study;
    Typeset *set = writer->set;
    g_autoptr(Search) search = search_solve(study->problem, LIMIT_NODES, writer->progress);
    if (!search)
        return;
    add(writer, BLOCK_SECTION, _("With nothing relaxed"));
    add(writer, BLOCK_DISPLAY,
        typeset_join(set, words_finding(set, search), "\n", words_finding_detail(set, search)));
    article_add_table(writer->article, table_of_optima(set, study->solution, search));
    add(writer, BLOCK_PARAGRAPH, words_gap(set, study->solution, search));
    article_add_figure(writer->article,
                       figure_of_integers(&writer->easel, study, (IntegerView){search}));
}

static void add_solution(const Writer *writer)
{
    add_problem(writer);
    add_form(writer);
    add_figure(writer);
    add_walk(writer);
    add_certificate(writer);
    if (writer->study->problem->sense != SENSE_NONE) {
        add_dual(writer);
        add_report(writer);
    }
    if (problem_is_discrete(writer->study->problem))
        add_integers(writer);
}

bool worked_can_be_written(const Study *study, GError **error)
{
    const EqualityForm *form = study->solution->walk->form;
    const bool fits = MAX(form->n_real, form->n_equations) <= MOST_COLUMNS;
    if (!fits)
        g_set_error(error, FAILURE, FAILURE_TOO_LARGE,
                    _("The tableaux would be larger than the limit of %d rows or columns for a "
                      "worked solution."),
                    MOST_COLUMNS);
    return fits;
}

static GBytes *set_article(const Article *article, WorkedKind kind, Fonts *fonts)
{
    if (kind != WORKED_LATEX)
        return (kind == WORKED_PDF ? article_as_pdf : article_as_slides)(article, fonts);
    char *text = article_as_latex(article);
    return g_bytes_new_take(text, strlen(text));
}

GBytes *worked_write(const SimplexRun *simplex, const WorkedOptions *options, Progress *progress,
                     GError **error)
{
    const Problem *problem = simplex->study->problem;
    if (walk_length(simplex->route.walk) > MOST_STEPS) {
        g_set_error(error, FAILURE, FAILURE_TOO_LARGE,
                    _("The walk is longer than the limit of %d steps for a worked solution. "
                      "Another rule may be quicker."),
                    MOST_STEPS);
        return NULL;
    }
    g_auto(English) english G_GNUC_UNUSED = english_unless(options->translates);
    const Theme theme = options->is_for_print ? theme_for_print() : theme_get(false, false);
    g_autoptr(Fonts) fonts = fonts_new(FIGURE_FONT);
    g_autoptr(Typeset) set = typeset_new(problem, options->numbers);
    g_autoptr(Article) article = article_new(problem, &theme);
    const Point size = options->kind == WORKED_SLIDES ? (Point){600, 600} : (Point){760, 580};
    const Writer writer = {
        article,
        simplex,
        simplex->study,
        options,
        set,
        {size, theme, {.numbers = options->numbers}, fonts, .translates = options->translates},
        progress};
    g_autofree char *title = problem->title
                                 ? g_strndup(problem->title, strcspn(problem->title, "\n"))
                                 : g_strdup(_("Worked solution"));
    add(&writer, BLOCK_TITLE, title);
    (options->kind == WORKED_SLIDES ? add_steps : add_solution)(&writer);
    return progress_check(progress, error) ? set_article(article, options->kind, fonts) : NULL;
}
