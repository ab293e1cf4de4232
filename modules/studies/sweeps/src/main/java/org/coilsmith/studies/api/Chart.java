package org.coilsmith.studies.api;

/** One column of a {@link StudyTable} against another, each named by its key. */
public record Chart(String x, String y, boolean logX, boolean logY) {}
