#include "app/state/cp-lens-state.h"

#include "app/widgets/widgets.h"
#include "lenses/registry.h"
#include "model/discrete.h"

enum {
    READING_MILLISECONDS = 100
};

/* Among the steps of one analysis. */
typedef struct {
    double position;
    int count;
    guint edition; /* of the study for which they were counted */
} Place;

struct _CpLensState {
    GObject parent_instance;
    CpDocument *document;
    CpAppearance *appearance;
    CpHighlight *highlight;
    CpLayers *layers;
    const Lens *lens;
    Choices *choices;
    GHashTable *places; /* by Analysis */
    Study *study;
    guint edition;
    gint64 last_told; /* when "changed" was last emitted */
    guint catch_up_source;
    bool is_updating;
};

G_DEFINE_FINAL_TYPE(CpLensState, cp_lens_state, G_TYPE_OBJECT)

static guint changed_signal;
static guint moved_signal;
static guint open_signal;
static guint step_on_signal;

CpDocument *cp_lens_state_get_document(CpLensState *self)
{
    return self->document;
}

CpAppearance *cp_lens_state_get_appearance(CpLensState *self)
{
    return self->appearance;
}

CpHighlight *cp_lens_state_get_highlight(CpLensState *self)
{
    return self->highlight;
}

CpLayers *cp_lens_state_get_layers(CpLensState *self)
{
    return self->layers;
}

const Lens *cp_lens_state_get_lens(CpLensState *self)
{
    return self->lens;
}

const Choices *cp_lens_state_get_choices(CpLensState *self)
{
    return self->choices;
}

bool cp_lens_state_is_held_back(CpLensState *self)
{
    return cp_layers_hides(self->layers, LAYER_OPTIMUM) && !self->lens->finds_optimum;
}

bool cp_lens_state_is_behind(CpLensState *self)
{
    return self->catch_up_source != 0;
}

static Place *place_of(CpLensState *self)
{
    const Lens *page = cp_lens_state_get_page(self);
    const void *key = page->analysis ? (const void *)page->analysis : page;
    if (!g_hash_table_contains(self->places, key))
        g_hash_table_insert(self->places, (void *)key, g_new0(Place, 1));
    return g_hash_table_lookup(self->places, key);
}

/* The reader keeps their step. One who was at the end stays there while the problem changes. */
static double settle_position(CpLensState *self, const Context *context)
{
    Place *place = place_of(self);
    const int count = lens_count_steps(self->lens, context);
    const bool starts_at_end = cp_lens_state_get_page(self)->starts_at_end;
    const bool was_at_end = place->count > 1 ? place->position == place->count - 1 : starts_at_end;
    if (count == 0)
        return 0;
    *place = (Place){was_at_end && (starts_at_end || place->edition != self->edition)
                         ? count - 1
                         : fmin(place->position, count - 1),
                     count, self->edition};
    return place->position;
}

Context cp_lens_state_get_context(CpLensState *self)
{
    /* Past this, fractions are apt to run to hundreds of digits, and nobody checks them by hand. */
    const int most_by_hand = 20;
    Context context = {self->study,
                       cp_document_get_studied_text(self->document),
                       self->choices,
                       cp_document_get_runner(self->document),
                       MEDIUM_SCREEN,
                       {*cp_appearance_get_theme(self->appearance), NULL,
                        cp_appearance_get_numbers(self->appearance),
                        .hovered = cp_highlight_get_hovered(self->highlight),
                        .selected = cp_highlight_get_selected(self->highlight)}};
    for (Layer layer = 0; layer < N_LAYERS; layer++)
        context.state.hides[layer] = cp_layers_hides(self->layers, layer);
    if (!self->study)
        return context;
    context.state.numbers.rounds_long = problem_n_variables(self->study->problem) > most_by_hand;
    if (!cp_lens_state_is_held_back(self))
        lens_compute(self->lens, &context);
    context.position = settle_position(self, &context);
    context.state.hides_answer = lens_hides_answer(self->lens, &context);
    return context;
}

Figure *cp_lens_state_new_figure(CpLensState *self, Context *context, bool is_second)
{
    *context = cp_lens_state_get_context(self);
    return context->study ? lens_figure(self->lens, context, is_second) : NULL;
}

static void update(CpLensState *self)
{
    if (self->is_updating)
        return;
    if (self->study)
        lens_complete(self->lens, self->study, self->choices);
    g_clear_handle_id(&self->catch_up_source, g_source_remove);
    self->last_told = g_get_monotonic_time();
    g_signal_emit(self, moved_signal, 0);
    g_signal_emit(self, changed_signal, 0);
}

static void on_rested(void *data)
{
    CP_LENS_STATE(data)->catch_up_source = 0;
    update(data);
}

static void update_at_pace(CpLensState *self)
{
    if (!self->study || !cp_document_is_in_gesture(self->document) ||
        g_get_monotonic_time() - self->last_told >=
            READING_MILLISECONDS * G_TIME_SPAN_MILLISECOND) {
        update(self);
        return;
    }
    lens_complete(self->lens, self->study, self->choices);
    g_clear_handle_id(&self->catch_up_source, g_source_remove);
    self->catch_up_source = g_timeout_add_once(READING_MILLISECONDS, on_rested, self);
    g_signal_emit(self, moved_signal, 0);
}

void cp_lens_state_catch_up(CpLensState *self)
{
    if (self->catch_up_source)
        update(self);
}

static void clear_highlight(CpLensState *self)
{
    self->is_updating = true;
    cp_highlight_clear(self->highlight);
    self->is_updating = false;
}

static void on_study(CpLensState *self)
{
    g_autoptr(Study) before = self->study;
    const Study *study = cp_document_get_study(self->document);
    self->study = study ? study_ref(study) : NULL;
    self->edition++;
    runner_clear_cache(cp_document_get_runner(self->document));
    if (before)
        choices_expire(self->choices, before->problem, study ? study->problem : NULL);
    if (!study)
        g_hash_table_remove_all(self->places);
    /* The search for the verdict runs beside the lens's own work. */
    const Context context = {study, cp_document_get_studied_text(self->document), self->choices,
                             cp_document_get_runner(self->document)};
    const Lens *truth = study ? lenses_find_verdict(&context) : NULL;
    if (truth)
        analysis_start(truth->verdict->analysis, &context);
    if (before && study &&
        problem_n_written(before->problem) == problem_n_written(study->problem)) {
        update_at_pace(self);
    } else {
        clear_highlight(self);
        update(self);
    }
}

static void on_layer(CpLensState *self, GParamSpec *spec)
{
    gboolean is_shown = TRUE;
    g_object_get(self->layers, spec->name, &is_shown, NULL);
    if (!is_shown)
        clear_highlight(self);
    update(self);
}

static void on_hovered(CpLensState *self)
{
    if (cp_lens_state_get_page(self)->follows_pointer && !cp_document_is_in_gesture(self->document))
        update(self);
}

static void on_replaced(CpLensState *self)
{
    cp_layers_hide_all(self->layers, false);
}

void cp_lens_state_set(CpLensState *self, const Lens *lens, Choices *choices)
{
    g_return_if_fail(lens && choices);
    const bool is_new = lens != self->lens;
    g_hash_table_unref(self->choices);
    self->choices = choices;
    self->lens = lens;
    if (self->study)
        lens_complete(lens, self->study, choices);
    if (is_new)
        g_object_notify(G_OBJECT(self), "lens");
    update(self);
}

void cp_lens_state_set_position(CpLensState *self, double position)
{
    g_return_if_fail(position >= 0);
    Place *place = place_of(self);
    const bool is_new_step = (int)position != (int)place->position;
    place->position = position;
    if (is_new_step)
        update(self);
    else
        g_signal_emit(self, moved_signal, 0);
}

static void draw_on(CpLensState *self, Axes axes)
{
    cp_document_set_axes(self->document, axes);
    if (self->study->picture && axes.of[0] != NONE &&
        !axes_equal(axes, self->study->picture->projection->axes))
        cp_document_tell(
            self->document,
            _("The equations do not leave those free to choose, so others are drawn."));
}

static void carry_out(CpLensState *self, Reply reply)
{
    g_autofree char *text = reply.text;
    g_autofree char *name =
        reply.title ? g_strdup_printf(reply.title, cp_document_get_name(self->document)) : NULL;
    if (reply.kind == REPLY_TELL)
        cp_document_tell(self->document, text);
    else if (reply.kind == REPLY_EDIT)
        cp_document_apply_edit(self->document, g_steal_pointer(&text));
    else if (reply.kind == REPLY_OPEN)
        g_signal_emit(self, open_signal, 0, name, text);
    else if (reply.kind == REPLY_HOVER)
        cp_highlight_hover(self->highlight, reply.target);
    else if (reply.kind == REPLY_SELECT)
        cp_highlight_select(self->highlight, reply.target);
    else if (reply.kind == REPLY_DRAW_ON)
        draw_on(self, reply.axes);
    else if (reply.kind == REPLY_STEP_ON)
        g_signal_emit(self, step_on_signal, 0);
}

/* Takes the choices, and sends them with the event. */
static bool send(CpLensState *self, Handler handler, Event event, Choices *given)
{
    g_autoptr(Choices) choices = given;
    Context context = cp_lens_state_get_context(self);
    context.answer.value = context.answer.awaited ? NULL : context.answer.value;
    event.context = &context;
    event.choices = choices;
    if (handler && context.study)
        handler(&event);
    if (event.reply.kind == REPLY_EDIT && !cp_document_can_edit(self->document)) {
        g_free(event.reply.text);
        return true;
    }
    if (event.reply.kind == REPLY_GO_TO)
        *place_of(self) = (Place){event.reply.step, .edition = self->edition};
    if (event.reply.kind == REPLY_GO_TO || !choices_equal(choices, self->choices)) {
        g_hash_table_unref(self->choices);
        self->choices = g_steal_pointer(&choices);
        update_at_pace(self);
    }
    carry_out(self, event.reply);
    return event.reply.kind != REPLY_DECLINE;
}

bool cp_lens_state_send(CpLensState *self, Handler handler, Event event)
{
    return handler && self->study && send(self, handler, event, choices_copy(self->choices, NULL));
}

/* Its own handler is for the lens that has it. */
static void take_choice(CpLensState *self, const Choice *choice, const char *text)
{
    g_autoptr(GPtrArray) own = g_ptr_array_new();
    Choices *choices = choices_copy(self->choices, NULL);
    lens_list_choices(self->lens, own);
    choices_set(choices, choice, text);
    send(self, g_ptr_array_find(own, choice, NULL) ? choice->on_change : NULL, (Event){0}, choices);
}

void cp_lens_state_choose(CpLensState *self, const Choice *choice, const char *text)
{
    GSettings *settings = cp_appearance_get_settings(self->appearance);
    if (!choice->setting)
        take_choice(self, choice, text);
    else if (choice->kind == CHOICE_FLAG)
        g_settings_set_boolean(settings, choice->setting, g_str_equal(text, "yes"));
    else
        g_settings_set_string(settings, choice->setting, text);
}

static void read_preferences(CpLensState *self)
{
    g_autoptr(GPtrArray) all = lenses_list_choices();
    for (guint k = 0; k < all->len; k++) {
        const Choice *choice = all->pdata[k];
        if (!choice->setting)
            continue;
        g_autoptr(GVariant) value =
            g_settings_get_value(cp_appearance_get_settings(self->appearance), choice->setting);
        const char *text = choice->kind != CHOICE_FLAG    ? g_variant_get_string(value, NULL)
                           : g_variant_get_boolean(value) ? "yes"
                                                          : NULL;
        if (g_strcmp0(text, choices_text(self->choices, choice)) != 0)
            take_choice(self, choice, text);
    }
}

CpLensState *cp_lens_state_new(CpDocument *document, CpAppearance *appearance)
{
    CpLensState *self = g_object_new(CP_TYPE_LENS_STATE, NULL);
    self->document = g_object_ref(document);
    self->appearance = g_object_ref(appearance);
    self->highlight = g_object_new(CP_TYPE_HIGHLIGHT, NULL);
    self->layers = g_object_new(CP_TYPE_LAYERS, NULL);
    CONNECT(document, "notify::study", on_study, self);
    CONNECT(document, "analysed", update, self);
    CONNECT(document, "replaced", on_replaced, self);
    CONNECT(appearance, "notify", update, self);
    CONNECT(cp_appearance_get_settings(appearance), "changed", read_preferences, self);
    CONNECT(self->highlight, "notify::selected", update, self);
    CONNECT(self->highlight, "notify::hovered", on_hovered, self);
    CONNECT(self->layers, "notify", on_layer, self);
    read_preferences(self);
    return self;
}

static void cp_lens_state_get_property(GObject *object, guint id G_GNUC_UNUSED, GValue *value,
                                       GParamSpec *spec G_GNUC_UNUSED)
{
    g_value_set_string(value, CP_LENS_STATE(object)->lens->id);
}

static void cp_lens_state_set_property(GObject *object, guint id G_GNUC_UNUSED, const GValue *value,
                                       GParamSpec *spec G_GNUC_UNUSED)
{
    CpLensState *self = CP_LENS_STATE(object);
    const int index =
        g_value_get_string(value) ? lenses_read_id("", g_value_get_string(value), NULL) : NONE;
    if (index != NONE && all_lenses()[index] != self->lens)
        cp_lens_state_set(self, all_lenses()[index], g_hash_table_ref(self->choices));
}

static void cp_lens_state_dispose(GObject *object)
{
    CpLensState *self = CP_LENS_STATE(object);
    g_clear_handle_id(&self->catch_up_source, g_source_remove);
    g_clear_object(&self->document);
    g_clear_object(&self->appearance);
    g_clear_object(&self->highlight);
    g_clear_object(&self->layers);
    g_clear_pointer(&self->choices, g_hash_table_unref);
    g_clear_pointer(&self->places, g_hash_table_unref);
    g_clear_pointer(&self->study, study_unref);
    G_OBJECT_CLASS(cp_lens_state_parent_class)->dispose(object);
}

static void cp_lens_state_class_init(CpLensStateClass *class)
{
    G_OBJECT_CLASS(class)->dispose = cp_lens_state_dispose;
    G_OBJECT_CLASS(class)->get_property = cp_lens_state_get_property;
    G_OBJECT_CLASS(class)->set_property = cp_lens_state_set_property;
    g_object_class_install_property(
        G_OBJECT_CLASS(class), 1,
        g_param_spec_string("lens", NULL, NULL, NULL,
                            G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY | G_PARAM_STATIC_STRINGS));
    changed_signal = signal_new_plain(class, "changed");
    moved_signal = signal_new_plain(class, "moved");
    step_on_signal = signal_new_plain(class, "step-on");
    open_signal = g_signal_new("open", CP_TYPE_LENS_STATE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_STRING);
}

static void cp_lens_state_init(CpLensState *self)
{
    self->lens = all_lenses()[0];
    self->choices = choices_new();
    self->places = g_hash_table_new_full(NULL, NULL, NULL, g_free);
}
