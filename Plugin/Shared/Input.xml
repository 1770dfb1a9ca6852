      <InputProperty name="Input" command="SetInputConnection" port_index="0">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
          <DataType value="vtkHyperTreeGrid"/>
        </DataTypeDomain>
        <InputArrayDomain name="metrics" attribute_type="any" number_of_components="1,3,6,9" optional="1"/>
        <InputArrayDomain name="point_arrays" attribute_type="point" optional="1"/>
        <InputArrayDomain name="point_scalars" attribute_type="point" number_of_components="1" optional="1"/>
        <InputArrayDomain name="cell_arrays" attribute_type="cell" optional="1"/>
        <InputArrayDomain name="fields" attribute_type="any" optional="@field_is_optional@"/>
        <Documentation>
          Polygons and strips, or any other data set, of which the outer surface is taken. It may be
          open or non-manifold. Boundaries, non-manifold edges and line cells along edges are kept
          as curves, and vertex cells are fixed points.
        </Documentation>
      </InputProperty>
