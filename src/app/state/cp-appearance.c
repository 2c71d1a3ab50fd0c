#include "app/state/cp-appearance.h"

#include "app/widgets/widgets.h"

struct _CpAppearance {
    GObject parent_instance;
    GSettings *settings;
    Theme theme;
    TypesetOptions numbers;
    bool is_presenting;
};

G_DEFINE_FINAL_TYPE(CpAppearance, cp_appearance, G_TYPE_OBJECT)

enum {
    PROP_THEME = 1,
    PROP_NUMBERS,
    PROP_PRESENTING,
    N_PROPERTIES
};

static GParamSpec *properties[N_PROPERTIES];

static void update(CpAppearance *self)
{
    const double projector_boldness = 1.3;
    const Theme theme = self->theme;
    const TypesetOptions numbers = self->numbers;
    self->theme = theme_get(adw_style_manager_get_dark(adw_style_manager_get_default()),
                            cp_appearance_has_high_contrast(self));
    self->theme.magnification = cp_appearance_get_text_size(self) / 100.0;
    self->theme.boldness *= self->is_presenting ? projector_boldness : 1;
    self->numbers = (TypesetOptions){g_settings_get_boolean(self->settings, "decimals"),
                                     g_settings_get_enum(self->settings, "slack-names")};
    if (self->theme.paper.red != theme.paper.red || self->theme.boldness != theme.boldness ||
        self->theme.magnification != theme.magnification)
        g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_THEME]);
    if (self->numbers.decimals != numbers.decimals ||
        self->numbers.slacks_continue != numbers.slacks_continue)
        g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_NUMBERS]);
}

CpAppearance *cp_appearance_new(GSettings *settings)
{
    CpAppearance *self = g_object_new(CP_TYPE_APPEARANCE, NULL);
    self->settings = g_object_ref(settings);
    CONNECT(settings, "changed", update, self);
    CONNECT(adw_style_manager_get_default(), "notify::dark", update, self);
    CONNECT(adw_style_manager_get_default(), "notify::high-contrast", update, self);
    update(self);
    return self;
}

GSettings *cp_appearance_get_settings(CpAppearance *self)
{
    return self->settings;
}

const Theme *cp_appearance_get_theme(CpAppearance *self)
{
    return &self->theme;
}

TypesetOptions cp_appearance_get_numbers(CpAppearance *self)
{
    return self->numbers;
}

bool cp_appearance_has_high_contrast(CpAppearance *self)
{
    return adw_style_manager_get_high_contrast(adw_style_manager_get_default()) ||
           g_settings_get_boolean(self->settings, "high-contrast");
}

bool cp_appearance_is_presenting(CpAppearance *self)
{
    return self->is_presenting;
}

static const char *text_size_key(CpAppearance *self)
{
    return self->is_presenting ? "presenting-text-size" : "text-size";
}

int cp_appearance_get_text_size(CpAppearance *self)
{
    return g_settings_get_int(self->settings, text_size_key(self));
}

void cp_appearance_step_text_size(CpAppearance *self, int direction)
{
    const int size = cp_appearance_get_text_size(self) + 10 * direction;
    if (direction == 0)
        g_settings_reset(self->settings, text_size_key(self));
    else
        g_settings_set_int(self->settings, text_size_key(self), CLAMP(size, 70, 200));
}

static void cp_appearance_get_property(GObject *object, guint id, GValue *value,
                                       GParamSpec *spec G_GNUC_UNUSED)
{
    CpAppearance *self = CP_APPEARANCE(object);
    if (id == PROP_PRESENTING)
        g_value_set_boolean(value, self->is_presenting);
    else
        g_value_set_pointer(value, id == PROP_THEME ? (void *)&self->theme : &self->numbers);
}

static void cp_appearance_set_property(GObject *object, guint id G_GNUC_UNUSED, const GValue *value,
                                       GParamSpec *spec)
{
    CpAppearance *self = CP_APPEARANCE(object);
    if (self->is_presenting == (bool)g_value_get_boolean(value))
        return;
    self->is_presenting = !self->is_presenting;
    update(self);
    g_object_notify_by_pspec(object, spec);
}

static void cp_appearance_dispose(GObject *object)
{
    CpAppearance *self = CP_APPEARANCE(object);
    g_clear_object(&self->settings);
    G_OBJECT_CLASS(cp_appearance_parent_class)->dispose(object);
}

static void cp_appearance_class_init(CpAppearanceClass *class)
{
    G_OBJECT_CLASS(class)->dispose = cp_appearance_dispose;
    G_OBJECT_CLASS(class)->get_property = cp_appearance_get_property;
    G_OBJECT_CLASS(class)->set_property = cp_appearance_set_property;
    properties[PROP_THEME] = POINTER_PROPERTY("theme");
    properties[PROP_NUMBERS] = POINTER_PROPERTY("numbers");
    properties[PROP_PRESENTING] = BOOLEAN_PROPERTY("presenting", FALSE, G_PARAM_READWRITE);
    g_object_class_install_properties(G_OBJECT_CLASS(class), N_PROPERTIES, properties);
}

static void cp_appearance_init(CpAppearance *self G_GNUC_UNUSED)
{
}
