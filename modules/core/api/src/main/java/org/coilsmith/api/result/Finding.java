package org.coilsmith.api.result;

/** Something that a run found. */
public sealed interface Finding permits Figure, Check, Note, DataTable, Body, Marker {}
