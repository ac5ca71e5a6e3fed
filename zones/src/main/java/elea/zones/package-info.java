/**
 * Zones as difference-bound matrices.
 *
 * <p>Clocks are numbered from 1; clock 0 is always 0. The entry in the row of {@code x} and the column of {@code y} is a
 * {@link elea.zones.Bound} on {@code x - y}. Every operation takes a canonical, non-empty zone and leaves one, unless
 * it returns false: then the zone is empty, and its matrix has no meaning.
 *
 * <p>{@link elea.zones.Dbm} is the plain form. The searches use {@link elea.zones.Zone}, which has only the rows and
 * columns of its {@link elea.zones.ActiveClocks}, and keep it packed in a {@link elea.zones.ZonePool}.
 */
@NullMarked
package elea.zones;

import org.jspecify.annotations.NullMarked;
