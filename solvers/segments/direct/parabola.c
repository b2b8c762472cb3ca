#include "solvers/segments/direct/parabola.h"

void hd_parabola_init(hd_parabola *parabola, slong low, slong high)
{
    parabola->low = low;
    parabola->high = high;
    hd_real_point_init(&parabola->start);
    hd_real_point_init(&parabola->apex);
    hd_real_point_init(&parabola->end);
    hd_real_set_fraction(&parabola->apex.x, 1, 2);
    hd_real_set_si(&parabola->apex.y, 1);
    hd_real_set_si(&parabola->end.x, 1);
}

void hd_parabola_clear(hd_parabola *parabola)
{
    hd_real_point_clear(&parabola->start);
    hd_real_point_clear(&parabola->apex);
    hd_real_point_clear(&parabola->end);
}

/* De Casteljau's construction, with s in its first round and t in its second. */
void hd_parabola_meet(hd_real_point *result, const hd_parabola *parabola, slong s, slong t)
{
    hd_real share;
    hd_real_point on_low, on_high;
    hd_real_init(&share);
    hd_real_point_init(&on_low);
    hd_real_point_init(&on_high);
    hd_real_set_fraction(&share, s - parabola->low, parabola->high - parabola->low);
    hd_real_point_between(&on_low, &parabola->start, &parabola->apex, &share);
    hd_real_point_between(&on_high, &parabola->apex, &parabola->end, &share);
    hd_real_set_fraction(&share, t - parabola->low, parabola->high - parabola->low);
    hd_real_point_between(result, &on_low, &on_high, &share);
    hd_real_clear(&share);
    hd_real_point_clear(&on_low);
    hd_real_point_clear(&on_high);
}
