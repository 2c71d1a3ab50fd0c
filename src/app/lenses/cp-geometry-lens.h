/* The region, its corners, and the cones of tight constraints. */
#pragma once

#include "app/lenses/cp-lens.h"

#define CP_TYPE_GEOMETRY_LENS (cp_geometry_lens_get_type())
G_DECLARE_FINAL_TYPE(CpGeometryLens, cp_geometry_lens, CP, GEOMETRY_LENS, CpLens)
