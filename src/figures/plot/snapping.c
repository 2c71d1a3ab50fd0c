/* How a dragged line finds its numbers. */
#include "draw/snap.h"
#include "figures/plot/drag.h"

double motion_step(Motion motion)
{
    return motion.is_fine ? 1 : 15;
}

double motion_catch(Motion motion)
{
    return motion.is_fine ? 0 : 6;
}

bool snap_level(mpq_ptr level, Aim aim, const Vector *covector, const Region *region,
                mpq_srcptr usual, Motion motion)
{
    const double per_pixel = aim.per_pixel;
    const double wanted = aim.level;
    if (!isnormal(per_pixel) || !snap_value(level, wanted, motion_step(motion) * per_pixel))
        return false;
    if (usual && fabs(mpq_get_d(usual) - wanted) <
                     fmax(fabs(mpq_get_d(level) - wanted), motion_catch(motion) * per_pixel / 2))
        mpq_set(level, usual);

    double nearest = motion_catch(motion) * per_pixel;
    for (int k = 0; region && k < region_n_corners(region); k++) {
        const Vector *corner = region_point(region, k)->at;
        double distance = -wanted;
        for (int j = 0; j < covector->length; j++)
            distance += mpq_get_d(covector->at[j]) * mpq_get_d(corner->at[j]);
        distance = fabs(distance);
        if (distance < nearest) {
            nearest = distance;
            vector_dot(level, covector, corner);
        }
    }
    return true;
}
