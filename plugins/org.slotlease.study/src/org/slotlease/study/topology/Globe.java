package org.slotlease.study.topology;

import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.toRadians;

import java.util.Collection;
import java.util.function.UnaryOperator;
import org.slotlease.study.topology.ImportedTopology.Coordinates;

/** Turns degrees into metres: the azimuthal equidistant projection about the middle of the nodes. */
final class Globe {
    private static final double MEAN_RADIUS = 6_371_008.8;

    private Globe() {}

    /** Takes longitudes as x and latitudes as y. Gives metres to the east and to the north of these places' middle. */
    static UnaryOperator<Coordinates> around(Collection<Coordinates> places) {
        // Summing directions, and not degrees, keeps a field across the 180th meridian in one piece.
        double x = 0;
        double y = 0;
        double z = 0;
        for (Coordinates place : places) {
            x += cos(toRadians(place.y())) * cos(toRadians(place.x()));
            y += cos(toRadians(place.y())) * sin(toRadians(place.x()));
            z += sin(toRadians(place.y()));
        }
        double longitude = atan2(y, x);
        double latitude = atan2(z, hypot(x, y));
        return degrees -> project(degrees, longitude, latitude);
    }

    private static Coordinates project(Coordinates degrees, double middleLongitude, double middleLatitude) {
        double turn = toRadians(degrees.x()) - middleLongitude;
        double latitude = toRadians(degrees.y());
        double east = cos(latitude) * sin(turn);
        double north = cos(middleLatitude) * sin(latitude) - sin(middleLatitude) * cos(latitude) * cos(turn);
        double up = sin(middleLatitude) * sin(latitude) + cos(middleLatitude) * cos(latitude) * cos(turn);
        double distance = MEAN_RADIUS * atan2(hypot(east, north), up);
        double bearing = atan2(east, north);
        return new Coordinates(distance * sin(bearing), distance * cos(bearing), degrees.z());
    }
}
