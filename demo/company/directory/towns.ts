export type Town = [nameStateAndZip: string, latitude: number, longitude: number];

export interface Area {
  name: string;
  zone: string;
  areaCode: string;
  hospitals: number;
  /** The first is the city that the area is named after. */
  towns: Town[];
}

export const AREAS: Area[] = [
  {
    name: 'Raleigh',
    zone: 'America/New_York',
    areaCode: '919',
    hospitals: 14,
    towns: [
      ['Raleigh, NC 27601', 35.7796, -78.6382],
      ['Cary, NC 27511', 35.7915, -78.7811],
      ['Durham, NC 27701', 35.994, -78.8986],
      ['Chapel Hill, NC 27514', 35.9132, -79.0558],
      ['Apex, NC 27502', 35.7327, -78.8503],
      ['Wake Forest, NC 27587', 35.9799, -78.5097],
      ['Garner, NC 27529', 35.7113, -78.6142],
    ],
  },
  {
    name: 'Charlotte',
    zone: 'America/New_York',
    areaCode: '704',
    hospitals: 13,
    towns: [
      ['Charlotte, NC 28202', 35.2271, -80.8431],
      ['Matthews, NC 28105', 35.1168, -80.7237],
      ['Huntersville, NC 28078', 35.4107, -80.8429],
      ['Concord, NC 28025', 35.4088, -80.5795],
      ['Gastonia, NC 28052', 35.2621, -81.1873],
      ['Rock Hill, SC 29730', 34.9249, -81.0251],
    ],
  },
  {
    name: 'Atlanta',
    zone: 'America/New_York',
    areaCode: '404',
    hospitals: 13,
    towns: [
      ['Atlanta, GA 30303', 33.749, -84.388],
      ['Decatur, GA 30030', 33.7748, -84.2963],
      ['Marietta, GA 30060', 33.9526, -84.5499],
      ['Roswell, GA 30075', 34.0232, -84.3616],
      ['Alpharetta, GA 30009', 34.0754, -84.2941],
      ['Lawrenceville, GA 30046', 33.9562, -83.988],
    ],
  },
  {
    name: 'Nashville',
    zone: 'America/Chicago',
    areaCode: '615',
    hospitals: 13,
    towns: [
      ['Nashville, TN 37203', 36.1627, -86.7816],
      ['Franklin, TN 37064', 35.9251, -86.8689],
      ['Brentwood, TN 37027', 36.0331, -86.7828],
      ['Murfreesboro, TN 37130', 35.8456, -86.3903],
      ['Hendersonville, TN 37075', 36.3048, -86.62],
      ['Mount Juliet, TN 37122', 36.2001, -86.5186],
    ],
  },
  {
    name: 'Austin',
    zone: 'America/Chicago',
    areaCode: '512',
    hospitals: 13,
    towns: [
      ['Austin, TX 78701', 30.2672, -97.7431],
      ['Round Rock, TX 78664', 30.5083, -97.6789],
      ['Cedar Park, TX 78613', 30.5052, -97.8203],
      ['Georgetown, TX 78626', 30.6333, -97.6779],
      ['Pflugerville, TX 78660', 30.4394, -97.62],
      ['San Marcos, TX 78666', 29.8833, -97.9414],
    ],
  },
  {
    name: 'Denver',
    zone: 'America/Denver',
    areaCode: '303',
    hospitals: 14,
    towns: [
      ['Denver, CO 80202', 39.7392, -104.9903],
      ['Boulder, CO 80302', 40.015, -105.2705],
      ['Aurora, CO 80012', 39.7294, -104.8319],
      ['Littleton, CO 80120', 39.6133, -105.0166],
      ['Golden, CO 80401', 39.7555, -105.2211],
      ['Arvada, CO 80002', 39.8028, -105.0875],
      ['Longmont, CO 80501', 40.1672, -105.1019],
    ],
  },
];
