#include "app/lenses/cp-geometry-lens.h"
#include "app/lenses/duality/cp-duality-lens.h"
#include "app/lenses/integer/cp-integer-lens.h"
#include "app/lenses/sensitivity/cp-sensitivity-lens.h"
#include "app/lenses/simplex/cp-simplex-lens.h"

#include <glib/gi18n.h>

const LensEntry lens_registry[] = {
    {"geometry", N_("Geometry"), "<Alt>1", 28, cp_geometry_lens_get_type},
    {"simplex", N_("Simplex"), "<Alt>2", 34, cp_simplex_lens_get_type},
    {"sensitivity", N_("Sensitivity"), "<Alt>3", 35, cp_sensitivity_lens_get_type},
    {"duality", N_("Duality"), "<Alt>4", 35, cp_duality_lens_get_type},
    {"integer", N_("Integer"), "<Alt>5", 35, cp_integer_lens_get_type},
    {NULL},
};
