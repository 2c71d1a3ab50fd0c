#include "app/state/cp-layers.h"

#include "app/widgets/widgets.h"

struct _CpLayers {
    GObject parent_instance;
    bool hides[N_LAYERS];
};

G_DEFINE_FINAL_TYPE(CpLayers, cp_layers, G_TYPE_OBJECT)

bool cp_layers_hides(CpLayers *self, Layer layer)
{
    return self->hides[layer];
}

void cp_layers_hide(CpLayers *self, Layer layer, bool is_hidden)
{
    g_return_if_fail(layer < N_LAYERS);
    if (self->hides[layer] == is_hidden)
        return;
    self->hides[layer] = is_hidden;
    g_object_notify(G_OBJECT(self), layer_names[layer]);
}

void cp_layers_hide_all(CpLayers *self, bool are_hidden)
{
    for (Layer layer = 0; layer < N_LAYERS; layer++)
        cp_layers_hide(self, layer, are_hidden);
}

static void cp_layers_get_property(GObject *object, guint id, GValue *value,
                                   GParamSpec *spec G_GNUC_UNUSED)
{
    g_value_set_boolean(value, !CP_LAYERS(object)->hides[id - 1]);
}

static void cp_layers_set_property(GObject *object, guint id, const GValue *value,
                                   GParamSpec *spec G_GNUC_UNUSED)
{
    cp_layers_hide(CP_LAYERS(object), id - 1, !g_value_get_boolean(value));
}

static void cp_layers_class_init(CpLayersClass *class)
{
    G_OBJECT_CLASS(class)->get_property = cp_layers_get_property;
    G_OBJECT_CLASS(class)->set_property = cp_layers_set_property;
    for (Layer layer = 0; layer < N_LAYERS; layer++)
        g_object_class_install_property(
            G_OBJECT_CLASS(class), layer + 1,
            BOOLEAN_PROPERTY(layer_names[layer], TRUE, G_PARAM_READWRITE));
}

static void cp_layers_init(CpLayers *self G_GNUC_UNUSED)
{
}
