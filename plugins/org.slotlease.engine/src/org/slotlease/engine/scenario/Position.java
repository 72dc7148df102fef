package org.slotlease.engine.scenario;

/** A place, in metres. */
public record Position(double x, double y, double z) {
    public Position(double x, double y) {
        this(x, y, 0);
    }

    public double squaredDistanceTo(Position other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return dx * dx + dy * dy + dz * dz;
    }
}
