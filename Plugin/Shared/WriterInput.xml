      <InputProperty name="Input" command="SetInputConnection" panel_visibility="never">
        <DataTypeDomain name="input_type">
          <DataType value="vtkPolyData"/>
        </DataTypeDomain>
        <Documentation>Any polygonal data. For other data, apply Extract Surface.</Documentation>
      </InputProperty>

      <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"
                            panel_visibility="never">
        <Documentation>The mesh file. The other files get its name.</Documentation>
      </StringVectorProperty>

      <SubProxy>
        <Proxy name="PostGatherHelper" proxygroup="internal_filters" proxyname="PieceJoiner"/>
      </SubProxy>
