      <StringVectorProperty name="ResultArrayName" label="Result Array Name" command="SetResultArrayName"
                            number_of_elements="1" default_values="Metric" panel_visibility="advanced">
        <Documentation>
          The name of the metric. Anisotropic Remesh finds one named Metric by itself.
        </Documentation>
      </StringVectorProperty>

      <StringVectorProperty name="IntersectArray" label="Intersect Array" command="SetInputArrayToProcess"
                            number_of_elements="5" element_types="0 0 0 0 2"
                            default_values="3;0;0;0;None" default_values_delimiter=";">
        <ArrayListDomain name="array_list" input_domain_name="metrics" none_string="None">
          <RequiredProperties>
            <Property name="Input" function="Input"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Documentation>
          A metric array of the input to intersect with: in every direction, the result asks for the
          smaller of the two sizes, as far as the limits allow.
        </Documentation>
      </StringVectorProperty>

      <PropertyGroup label="Result">
        <Property name="IntersectArray"/>
        <Property name="ResultArrayName"/>
        <Property name="NumberOfThreads"/>
      </PropertyGroup>
