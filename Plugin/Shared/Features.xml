      <DoubleVectorProperty name="FeatureAngle" label="Feature Angle" command="SetFeatureAngle"
                            number_of_elements="1" default_values="45">
        <DoubleRangeDomain name="range" min="0" max="180"/>
        <Documentation>
          An edge is a crease if the normals of its triangles differ by more than this dihedral
          angle, in degrees, and a curve has a corner where it turns by more. Both stay sharp. 0
          ignores angles.
        </Documentation>
      </DoubleVectorProperty>

      <IntVectorProperty name="RecognizeFaces" label="Recognize Faces" command="SetRecognizeFaces"
                         number_of_elements="1" default_values="1" panel_visibility="@features_visibility@">
        <BooleanDomain name="bool"/>
        <Documentation>
          Find the planes, cylinders, cones, spheres and tori of a CAD export, and the creases
          between them at any angle. New points then lie on the exact faces.
        </Documentation>
      </IntVectorProperty>

      <StringVectorProperty name="SubdomainArray" label="Subdomain Array" command="SetInputArrayToProcess"
                            number_of_elements="5" element_types="0 0 0 0 2"
                            default_values="1;0;0;1;None" default_values_delimiter=";"
                            panel_visibility="@features_visibility@">
        <ArrayListDomain name="array_list" input_domain_name="cell_arrays" none_string="None">
          <RequiredProperties>
            <Property name="Input" function="Input"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Documentation>
          A cell array of labels. The curves between labels are kept, and the surface stays smooth
          across them.
        </Documentation>
      </StringVectorProperty>

      <StringVectorProperty name="FixedPointArray" label="Fixed Point Array" command="SetInputArrayToProcess"
                            number_of_elements="5" element_types="0 0 0 0 2"
                            default_values="2;0;0;0;None" default_values_delimiter=";"
                            panel_visibility="advanced">
        <ArrayListDomain name="array_list" input_domain_name="point_arrays" none_string="None">
          <RequiredProperties>
            <Property name="Input" function="Input"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Documentation>
          A point array. Points with a non-zero value stay exactly where they are.
        </Documentation>
      </StringVectorProperty>

      <IntVectorProperty name="MergePoints" label="Merge Points" command="SetMergePoints"
                         number_of_elements="1" default_values="1" panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Documentation>
          Join coincident points first, as STL files and meshes with split normals need.
        </Documentation>
      </IntVectorProperty>

      <PropertyGroup label="Features">
        <Property name="FeatureAngle"/>
        <Property name="RecognizeFaces"/>
        <Property name="SubdomainArray"/>
        <Property name="FixedPointArray"/>
        <Property name="MergePoints"/>
      </PropertyGroup>
