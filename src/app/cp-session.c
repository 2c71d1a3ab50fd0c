#include "app/cp-session.h"

#include "app/widgets.h"

#include <adwaita.h>
#include <glib/gi18n.h>

enum {
    READING_MILLISECONDS = 100
};

struct _CpSession {
    GObject parent_instance;
    CpDocument *document;
    GSettings *settings;
    Study *study;
    CpSearcher *searcher;
    Theme theme;
    Theme print_theme;
    bool is_printing;
    bool is_presenting;
    PlotState state;

    gint64 last_told; /* when "changed" was last emitted with no hurry */
    guint catch_up_source;

    bool has_iso_level;
    bool iso_is_optimal;
    mpq_t iso_level;
};

G_DEFINE_FINAL_TYPE(CpSession, cp_session, G_TYPE_OBJECT)

static guint changed_signal;
static guint pointed_signal;
static guint redraw_signal;
static guint veiled_signal;
static guint restyled_signal;
static guint message_signal;

static bool find_optimal_level(CpSession *self, mpq_ptr level)
{
    if (!self->study || !self->study->picture || self->study->solution->status != STATUS_OPTIMAL)
        return false;
    sparse_dot(level, self->study->picture->plane->costs, self->study->picture->point);
    return true;
}

static bool keeps_constraints(const Study *before, const Study *after)
{
    return before && after &&
           problem_n_written(before->problem) == problem_n_written(after->problem);
}

static bool keeps_objective(const Study *before, const Study *after)
{
    return before && after && before->picture && after->picture &&
           sparse_equal(before->picture->plane->costs, after->picture->plane->costs);
}

static void tell_change(CpSession *self)
{
    g_clear_handle_id(&self->catch_up_source, g_source_remove);
    self->last_told = g_get_monotonic_time();
    g_signal_emit(self, changed_signal, 0);
}

static void catch_up(void *data)
{
    CP_SESSION(data)->catch_up_source = 0;
    tell_change(data);
}

static void tell_change_in_a_hurry(CpSession *self)
{
    g_clear_handle_id(&self->catch_up_source, g_source_remove);
    self->catch_up_source = g_timeout_add_once(READING_MILLISECONDS, catch_up, self);
    g_signal_emit(self, changed_signal, 0);
}

bool cp_session_is_hurried(CpSession *self)
{
    return self->catch_up_source != 0;
}

void cp_session_catch_up(CpSession *self)
{
    if (self->catch_up_source)
        tell_change(self);
}

static void on_studied(CpSession *self)
{
    const Study *study = cp_document_get_study(self->document);
    if (study == self->study)
        return;
    g_autoptr(Study) before = self->study;
    self->study = study ? study_ref(study) : NULL;
    cp_searcher_start(self->searcher, study ? study->problem : NULL);
    if (!keeps_constraints(before, study))
        self->state.hovered = self->state.selected = (Target){TARGET_NONE};
    self->iso_is_optimal = self->iso_is_optimal && find_optimal_level(self, self->iso_level);
    self->has_iso_level =
        self->iso_is_optimal || (self->has_iso_level && keeps_objective(before, study));
    if (cp_document_is_in_gesture(self->document) && keeps_constraints(before, study) &&
        g_get_monotonic_time() - self->last_told < READING_MILLISECONDS * G_TIME_SPAN_MILLISECOND)
        tell_change_in_a_hurry(self);
    else
        tell_change(self);
}

static void on_replaced(CpSession *self)
{
    on_studied(self);
    for (Layer layer = 0; layer < N_LAYERS; layer++)
        cp_session_hide_layer(self, layer, false);
}

static void choose_theme(CpSession *self)
{
    const double projector_boldness = 1.3;
    const Theme before = self->theme;
    self->theme = theme_get(adw_style_manager_get_dark(adw_style_manager_get_default()),
                            cp_session_has_high_contrast(self));
    self->theme.magnification = cp_session_get_text_size(self) / 100.0;
    self->theme.boldness *= self->is_presenting ? projector_boldness : 1;
    if (self->theme.paper.red != before.paper.red || self->theme.boldness != before.boldness ||
        self->theme.magnification != before.magnification)
        g_signal_emit(self, restyled_signal, 0);
}

static void on_appearance_changed(CpSession *self)
{
    choose_theme(self);
    self->state.numbers.decimals = g_settings_get_boolean(self->settings, "decimals");
    self->state.numbers.slacks_continue = g_settings_get_enum(self->settings, "slack-names");
    self->state.shows_all_cones = g_settings_get_boolean(self->settings, "all-cones");
    self->state.shows_basic_solutions = g_settings_get_boolean(self->settings, "basic-solutions");
    g_signal_emit(self, changed_signal, 0);
}

CpSession *cp_session_new(GSettings *settings)
{
    CpSession *self = g_object_new(CP_TYPE_SESSION, NULL);
    AdwStyleManager *style = adw_style_manager_get_default();
    self->settings = g_object_ref(settings);
    CONNECT(settings, "changed", on_appearance_changed, self);
    CONNECT(style, "notify::dark", on_appearance_changed, self);
    CONNECT(style, "notify::high-contrast", on_appearance_changed, self);
    on_appearance_changed(self);
    return self;
}

CpDocument *cp_session_get_document(CpSession *self)
{
    return self->document;
}

GSettings *cp_session_get_settings(CpSession *self)
{
    return self->settings;
}

const Study *cp_session_get_study(CpSession *self)
{
    return self->study;
}

CpSearcher *cp_session_get_searcher(CpSession *self)
{
    return self->searcher;
}

Typeset *cp_session_new_typeset(CpSession *self)
{
    return typeset_new(self->study->problem, cp_session_get_plot_state(self).numbers);
}

Notation cp_session_get_notation(CpSession *self)
{
    return (Notation){(NotationKind)g_settings_get_enum(self->settings, "notation"),
                      g_settings_get_enum(self->settings, "objective-row"),
                      g_settings_get_enum(self->settings, "objective-sign")};
}

const Theme *cp_session_get_theme(CpSession *self)
{
    return self->is_printing ? &self->print_theme : &self->theme;
}

void cp_session_set_printing(CpSession *self, bool is_printing)
{
    self->print_theme = theme_for_print();
    self->is_printing = is_printing;
}

bool cp_session_has_high_contrast(CpSession *self)
{
    return adw_style_manager_get_high_contrast(adw_style_manager_get_default()) ||
           g_settings_get_boolean(self->settings, "high-contrast");
}

bool cp_session_is_presenting(CpSession *self)
{
    return self->is_presenting;
}

void cp_session_set_presenting(CpSession *self, bool is_presenting)
{
    self->is_presenting = is_presenting;
    on_appearance_changed(self);
}

static const char *text_size_key(CpSession *self)
{
    return self->is_presenting ? "presenting-text-size" : "text-size";
}

int cp_session_get_text_size(CpSession *self)
{
    return g_settings_get_int(self->settings, text_size_key(self));
}

void cp_session_step_text_size(CpSession *self, int direction)
{
    const int size = cp_session_get_text_size(self) + 10 * direction;
    if (direction == 0)
        g_settings_reset(self->settings, text_size_key(self));
    else
        g_settings_set_int(self->settings, text_size_key(self), CLAMP(size, 70, 200));
}

/* Its fractions are apt to run to hundreds of digits, and nobody checks them by hand. */
static bool problem_is_large(const Problem *problem)
{
    const int most_by_hand = 20;
    return problem_n_variables(problem) > most_by_hand;
}

PlotState cp_session_get_plot_state(CpSession *self)
{
    PlotState state = self->state;
    state.numbers.rounds_long = self->study && problem_is_large(self->study->problem);
    return state;
}

static void point(CpSession *self, Target *slot, Target target)
{
    const bool is_new = !target_equal(*slot, target);
    *slot = target;
    if (is_new)
        g_signal_emit(self, pointed_signal, 0);
}

void cp_session_hover(CpSession *self, Target target)
{
    point(self, &self->state.hovered, target);
}

void cp_session_hover_constraint(CpSession *self, int constraint)
{
    cp_session_hover(self, constraint == NONE ? (Target){TARGET_NONE}
                                              : (Target){.kind = TARGET_LINE, .index = constraint});
}

void cp_session_select(CpSession *self, Target target)
{
    point(self, &self->state.selected, target);
}

bool cp_session_is_lit(CpSession *self, int constraint)
{
    return target_involves(self->state.hovered, constraint);
}

void cp_session_hide_answer(CpSession *self, bool is_hidden)
{
    if (self->state.hides_answer == is_hidden)
        return;
    self->state.hides_answer = is_hidden;
    g_signal_emit(self, veiled_signal, 0);
    cp_session_redraw(self);
}

bool cp_session_hides(CpSession *self, Layer layer)
{
    return self->state.hides[layer];
}

void cp_session_hide_layer(CpSession *self, Layer layer, bool is_hidden)
{
    if (self->state.hides[layer] == is_hidden)
        return;
    self->state.hides[layer] = is_hidden;
    if (is_hidden)
        self->state.hovered = self->state.selected = (Target){TARGET_NONE};
    g_signal_emit(self, veiled_signal, 0);
    g_signal_emit(self, changed_signal, 0);
}

mpq_srcptr cp_session_get_iso_level(CpSession *self)
{
    return self->has_iso_level ? self->iso_level : NULL;
}

void cp_session_set_iso_level(CpSession *self, mpq_srcptr level)
{
    g_auto(mpq_t) best = RATIONAL_ZERO;
    self->has_iso_level = level != NULL;
    self->iso_is_optimal = level && find_optimal_level(self, best) && mpq_equal(best, level);
    if (level)
        mpq_set(self->iso_level, level);
    cp_session_redraw(self);
}

bool cp_session_step_iso_level(CpSession *self, int direction)
{
    const Picture *picture = self->study ? self->study->picture : NULL;
    g_auto(mpq_t) level = RATIONAL_ZERO;
    mpq_set(level, self->iso_level);
    const bool moves = picture && picture->plane->costs->length > 0 &&
                       picture_next_level(picture, level, self->has_iso_level, direction);
    if (moves)
        cp_session_set_iso_level(self, level);
    return moves;
}

bool cp_session_can_edit(CpSession *self)
{
    const DocumentState state = cp_document_get_state(self->document);
    if (state != DOCUMENT_CURRENT)
        cp_session_tell(self, state == DOCUMENT_MISTAKEN ? _("Mend the mistake in the text first.")
                                                         : _("The text has not been solved yet."));
    return state == DOCUMENT_CURRENT;
}

void cp_session_apply_edit(CpSession *self, char *text)
{
    if (text)
        cp_document_edit(self->document, text);
    else
        cp_session_tell(self, _("This change has to be made in the text."));
    g_free(text);
}

void cp_session_redraw(CpSession *self)
{
    g_signal_emit(self, redraw_signal, 0);
}

void cp_session_tell(CpSession *self, const char *message)
{
    g_signal_emit(self, message_signal, 0, message);
}

static void cp_session_finalize(GObject *object)
{
    CpSession *self = CP_SESSION(object);
    g_clear_handle_id(&self->catch_up_source, g_source_remove);
    g_clear_object(&self->searcher);
    g_clear_object(&self->document);
    g_clear_object(&self->settings);
    g_clear_pointer(&self->study, study_unref);
    mpq_clear(self->iso_level);
    G_OBJECT_CLASS(cp_session_parent_class)->finalize(object);
}

static void cp_session_class_init(CpSessionClass *class)
{
    G_OBJECT_CLASS(class)->finalize = cp_session_finalize;
    changed_signal = signal_new_plain(class, "changed");
    pointed_signal = signal_new_plain(class, "pointed");
    redraw_signal = signal_new_plain(class, "redraw");
    veiled_signal = signal_new_plain(class, "veiled");
    restyled_signal = signal_new_plain(class, "restyled");
    message_signal = g_signal_new("message", CP_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void cp_session_init(CpSession *self)
{
    mpq_init(self->iso_level);
    self->document = cp_document_new();
    self->searcher = cp_searcher_new();
    CONNECT(self->document, "studied", on_studied, self);
    CONNECT(self->document, "replaced", on_replaced, self);
}
